package dev.soba.app.records;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.records.PageViewModel.Shown;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Below the grid: how many records there are, how the last action ended, and the way to other pages. */
final class BrowserFooter extends HBox {
    private final PageViewModel page;
    private final Label count = Widgets.label("", "muted", "record-count");
    private final Button showAll;
    private final Button first;
    private final Button previous;
    private final Button next;
    private final Button last;
    private final TextField number = Widgets.styled(new TextField(), "page-number");
    private final Label pages = Widgets.label("", "muted");
    private final Button size =
            Widgets.styled(new Button(null, Widgets.icon(Feather.CHEVRON_DOWN)), "quiet", "small", "page-size");
    private final HBox paging;

    BrowserFooter(BrowserViewModel browser) {
        page = browser.page();
        getStyleClass().add("browser-footer");
        showAll = Widgets.button("Show All", page::showAll, "quiet", "small", "show-all");
        showAll.setFocusTraversable(false);
        first = turner(Feather.CHEVRONS_LEFT, "First", () -> 0);
        previous = turner(Feather.CHEVRON_LEFT, "Previous", () -> present() - 1);
        next = turner(Feather.CHEVRON_RIGHT, "Next", () -> present() + 1);
        last = turner(Feather.CHEVRONS_RIGHT, "Last", page::lastPage);
        number.setAccessibleText("Page");
        number.setOnAction(event -> turnToTyped());
        size.setOnAction(event -> new ContextMenu(PageViewModel.PAGE_SIZES.stream()
                        .map(each -> Command.of(perPage(each), () -> page.resize(each))
                                .menuItem())
                        .toArray(MenuItem[]::new))
                .show(size, Side.TOP, 0, -4));
        paging = Widgets.styled(new HBox(size, first, previous, number, pages, next, last), "paging");
        Stream.of(count, paging).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        Label notice = Widgets.paragraph("", "notice");
        browser.history().noticeProperty().subscribe(now -> {
            notice.setText(now.text());
            notice.setGraphic(now.isFailure() ? Widgets.icon(Feather.ALERT_CIRCLE, "danger") : null);
            Widgets.toggleClass(notice, "error-text", now.isFailure());
        });
        getChildren().addAll(count, showAll, notice, new Spacer(), paging);
        page.shownProperty().subscribe(shown -> update());
        page.totalProperty().subscribe(total -> update());
        page.requestProperty().subscribe(request -> update());
    }

    private static String perPage(int records) {
        return String.format(Locale.ENGLISH, "%,d a page", records);
    }

    private Button turner(Ikon icon, String which, IntSupplier target) {
        Button button = Widgets.iconButton(icon, which + " page", () -> page.turnTo(target.getAsInt()));
        button.setFocusTraversable(false);
        return Widgets.styled(button, which.toLowerCase(Locale.ROOT) + "-page");
    }

    private int present() {
        return page.requestProperty().getValue().page();
    }

    private void turnToTyped() {
        String digits = number.getText().replaceAll("[\\s,.]", "");
        if (digits.matches("[0-9]{1,9}") && page.totalProperty().getValue().isPresent()) {
            page.turnTo(Math.min(Integer.parseInt(digits) - 1, page.lastPage()));
        }
        number.setText(String.valueOf(present() + 1));
    }

    private void update() {
        Shown shown = page.shown();
        OptionalLong total = page.totalProperty().getValue();
        boolean narrows = page.criteria().narrows();
        boolean isWaiting = !shown.isLoaded()
                || !shown.request().equals(page.requestProperty().getValue());
        count.setText(
                isWaiting
                        ? "Loading…"
                        : total.isPresent()
                                ? Parts.counted(total.getAsLong(), narrows ? "matching record" : "record")
                                : shown.rows().isEmpty() ? "" : "Counting…");
        Widgets.show(showAll, narrows);
        paging.setVisible(shown.hasMore() || present() > 0 || shown.listed() > PageViewModel.PAGE_SIZES.get(0));
        first.setDisable(present() == 0);
        previous.setDisable(present() == 0);
        next.setDisable(total.isPresent() ? present() >= page.lastPage() : !shown.hasMore());
        last.setDisable(total.isEmpty() || present() >= page.lastPage());
        if (!number.isFocused() || isWaiting) {
            number.setText(String.valueOf(present() + 1));
        }
        pages.setText(total.isPresent() ? String.format(Locale.ENGLISH, "of %,d", page.lastPage() + 1) : "of …");
        size.setText(perPage(page.requestProperty().getValue().size()));
    }
}

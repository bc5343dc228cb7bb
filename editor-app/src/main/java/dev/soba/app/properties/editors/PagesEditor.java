package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.model.PagesViewModel;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.ComponentPaths;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The pages of a router, with the one that it starts on. */
final class PagesEditor extends VBox {
    private final PagesViewModel pages;
    private final VBox rows = styled(new VBox(), "list-editor");
    private final Button add = Widgets.button("Add a page", this::offerPages, "adder");

    PagesEditor(PagesViewModel pages) {
        this.pages = pages;
        add.setGraphic(Widgets.icon(Feather.PLUS));
        getStyleClass().add("list-editor");
        getChildren().addAll(rows, add);
        pages.target().follow(() -> {
            if (rows.isFocusWithin()) {
                add.requestFocus();
            }
            rows.getChildren().setAll(pages.routes().stream().map(this::row).toList());
            Widgets.show(rows, !pages.routes().isEmpty());
        });
    }

    private HBox row(String page) {
        Label name = Widgets.hinted(Widgets.label(ComponentPaths.lastSegment(page)), page);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        boolean isStart = page.equals(pages.startPage());
        Button start = Widgets.iconButton(
                Feather.HOME, isStart ? "The start page" : "Start on this page", () -> pages.startWith(page));
        Widgets.toggleClass(start, "lit", isStart);
        Button remove = Widgets.iconButton(Feather.X, "Remove from the router", () -> pages.remove(page));
        return styled(new HBox(name, styled(start, "in-field"), styled(remove, "in-field")), "page-row");
    }

    private void offerPages() {
        List<Option> options = new ArrayList<>();
        options.add(Option.of(
                "",
                "New page…",
                Feather.FILE_PLUS,
                () -> Sheet.askName(this, "New Page", "", "Create", pages::objectionToNew, pages::create)));
        pages.candidates().forEach(page -> options.add(ReferenceEditor.componentOption(page, () -> pages.add(page))));
        OptionList.showUnder(add, options);
    }
}

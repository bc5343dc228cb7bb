package dev.soba.app.records;

import dev.soba.app.database.Parts;
import dev.soba.app.records.SelectionViewModel.Cursor;
import dev.soba.app.transfer.ImportSheet;
import dev.soba.app.transfer.RecordExportSheet;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.SystemTables;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;

/** What the user can do with records, for the toolbar, the cell menu and the keys alike. */
final class RecordCommands {
    private final BrowserViewModel browser;
    private final ValuePickers pickers;
    private final Node anchor;
    private final Consumer<Link> follow;

    RecordCommands(BrowserViewModel browser, ValuePickers pickers, Node anchor, Consumer<Link> follow) {
        this.browser = browser;
        this.pickers = pickers;
        this.anchor = anchor;
        this.follow = follow;
    }

    Command undo() {
        return step("Undo", browser.history().nextUndoProperty(), browser.history()::undo)
                .on("Shortcut+Z");
    }

    Command redo() {
        return step("Redo", browser.history().nextRedoProperty(), browser.history()::redo)
                .on("Shortcut+Shift+Z");
    }

    private static Command step(String verb, ObservableValue<Optional<String>> next, Runnable effect) {
        return Command.of(next.map(name -> verb + name.map(" the "::concat).orElse("")), effect)
                .when(next.map(Optional::isPresent));
    }

    Command create() {
        return Command.of("New Record", () -> new RecordForm(browser, pickers, Optional.empty()).show(anchor))
                .on("Shortcut+Enter")
                .when(browser.page().shownProperty().map(PageViewModel.Shown::isLoaded));
    }

    /** Exports all that matches, in the present order. */
    Command export() {
        return Command.of("Export…", () -> {
            RecordSource source = browser.source();
            Query query =
                    browser.page().criteria().queryOn(browser.page().shown().table(), source.zone());
            new RecordExportSheet(source.data(), source.name(), query, browser.background()).show(anchor);
        });
    }

    Command importFile() {
        return Command.of(
                "Import a File…",
                () -> new ImportSheet(
                                browser.source().data(),
                                Optional.of(browser.source().name()),
                                browser.background(),
                                table -> browser.page().refresh())
                        .show(anchor));
    }

    Command deleteTicked() {
        return Command.of(
                "Delete", () -> confirmDeletion(List.copyOf(browser.selection().ticked())));
    }

    /** Handles the keys of the commands, also of those that cannot run, which must not reach the project instead. */
    void handleKey(KeyEvent key) {
        Stream.of(
                        Command.of("Undo", browser.history()::undo).on("Shortcut+Z"),
                        Command.of("Redo", browser.history()::redo).on("Shortcut+Shift+Z"),
                        Command.of("Redo", browser.history()::redo).on("Shortcut+Y"),
                        Command.of("Select All", browser.selection()::selectAll).on("Shortcut+A"),
                        create(),
                        copy(),
                        cut(),
                        paste(),
                        clear(),
                        clear().on("Backspace"),
                        duplicate(),
                        delete(),
                        delete().on("Shortcut+Backspace"))
                .filter(command ->
                        command.shortcut() != null && command.shortcut().match(key))
                .findFirst()
                .ifPresent(command -> {
                    key.consume();
                    command.run();
                });
    }

    ContextMenu menu(Runnable edit) {
        Optional<Cursor> cursor = browser.selection().cursor();
        ContextMenu menu = new ContextMenu(Command.of("Edit", edit)
                .when(cursor.map(Cursor::column)
                        .filter(ColumnTraits::isEditable)
                        .isPresent())
                .menuItem());
        cursor.filter(cell -> cell.column().type() == ColumnType.POINTER).stream()
                .flatMap(cell -> Link.idsIn(cell.row().get(cell.column().name())).stream()
                        .map(id -> new Link(cell.column().target(), id)))
                .forEach(link -> menu.getItems()
                        .add(Command.of("Go to Record", () -> follow.accept(link))
                                .menuItem()));
        for (List<Command> section :
                List.of(List.of(cut(), copy(), paste(), clear()), List.of(create(), duplicate(), delete()))) {
            menu.getItems().add(new SeparatorMenuItem());
            section.forEach(command -> menu.getItems().add(command.menuItem()));
        }
        return menu;
    }

    private boolean hasCursor() {
        return browser.selection().cursor().isPresent();
    }

    private Command copy() {
        return Command.of("Copy", () -> Widgets.copyText(browser.copy()))
                .on("Shortcut+C")
                .when(hasCursor());
    }

    private Command cut() {
        return Command.of("Cut", () -> {
                    copy().run();
                    browser.clear();
                })
                .on("Shortcut+X")
                .when(hasCursor());
    }

    private Command paste() {
        return Command.of(
                        "Paste",
                        () -> Optional.ofNullable(Clipboard.getSystemClipboard().getString())
                                .ifPresent(browser::paste))
                .on("Shortcut+V");
    }

    private Command clear() {
        return Command.of("Clear", browser::clear).on("Delete").when(hasCursor());
    }

    private Command duplicate() {
        return Command.of(
                        "Duplicate Record…",
                        () -> new RecordForm(
                                        browser,
                                        pickers,
                                        browser.selection().cursor().map(Cursor::row))
                                .show(anchor))
                .on("Shortcut+D")
                .when(hasCursor());
    }

    private Command delete() {
        List<String> ids = browser.selection().ticked().isEmpty()
                ? browser.selection().selectedRows().stream().map(Row::id).toList()
                : List.copyOf(browser.selection().ticked());
        return Command.of(
                        ids.size() > 1 ? "Delete %d Records…".formatted(ids.size()) : "Delete Record…",
                        () -> confirmDeletion(ids))
                .on("Shortcut+Delete")
                .when(!ids.isEmpty());
    }

    private void confirmDeletion(List<String> ids) {
        String them = ids.size() == 1 ? "it" : "them";
        String undoing = browser.source().name().equals(SystemTables.USER)
                ? "Undo brings %s back, but not a password or a log-in."
                : "Undo brings %s back while this table stays open.";
        Sheet.confirm(
                anchor,
                "Delete %s?".formatted(Parts.counted(ids.size(), "record")),
                ("Your app loses %s at once. " + undoing).formatted(them, them),
                "Delete",
                () -> browser.delete(ids));
    }
}

package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Background;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Joins the parts of the browser, and does what acts on many cells or on whole records. */
final class BrowserViewModel {
    private final RecordSource source;
    private final Background background;
    private final CellNotation notation;
    private final PageViewModel page;
    private final HistoryViewModel history;
    private final ColumnsViewModel columns;
    private final SelectionViewModel selection;
    private final CellsViewModel cells;
    private final LayoutFile layouts;
    private Runnable onReveal = () -> {};

    BrowserViewModel(BackendData data, String table, Background background, ZoneId zone) {
        this.background = background;
        source = new RecordSource(data, table, zone);
        notation = new CellNotation(zone);
        layouts = new LayoutFile(data.folder());
        page = new PageViewModel(source, background);
        history = new HistoryViewModel(data.records(), background, page);
        columns = new ColumnsViewModel(page, layouts, background, history::refuse);
        selection = new SelectionViewModel(page, columns);
        cells = new CellsViewModel(source, page, history, notation);
    }

    void open() {
        background.run(
                () -> layouts.read(source.name()),
                layout -> {
                    columns.restore(layout);
                    page.refresh();
                },
                history::refuse);
    }

    RecordSource source() {
        return source;
    }

    Background background() {
        return background;
    }

    CellNotation notation() {
        return notation;
    }

    PageViewModel page() {
        return page;
    }

    HistoryViewModel history() {
        return history;
    }

    ColumnsViewModel columns() {
        return columns;
    }

    SelectionViewModel selection() {
        return selection;
    }

    CellsViewModel cells() {
        return cells;
    }

    /** Says what brings the selection into view. */
    void onReveal(Runnable action) {
        onReveal = action;
    }

    void revealCursor() {
        onReveal.run();
    }

    /** Drops the refused text under the cursor, else the range, else the ticks. Returns whether there was any. */
    boolean dismiss() {
        Optional<Place> refused = selection
                .cursor()
                .map(SelectionViewModel.Cursor::place)
                .filter(place -> cells.refusalAt(place).isPresent());
        if (refused.isPresent()) {
            cells.discard(refused.get());
        } else if (!selection.range().isOneCell()) {
            selection.move(0, 0, false);
        } else if (!selection.ticked().isEmpty()) {
            selection.ticked().clear();
        } else {
            return false;
        }
        return true;
    }

    /** Selects a record. One that is not on this page is shown alone, which is quick in a table of any size. */
    void reveal(String id) {
        page.refreshThen(() -> {
            if (!show(id)) {
                page.showOnly(id);
                page.refreshThen(() -> show(id));
            }
        });
    }

    private boolean show(String id) {
        boolean found = selection.selectRecord(id);
        if (found) {
            onReveal.run();
        }
        return found;
    }

    String copy() {
        return TabSeparated.write(selection.selectedRows().stream()
                .map(row -> selection.selectedColumns().stream()
                        .map(column -> notation.copied(column, cells.valueOf(row, column)))
                        .toList())
                .toList());
    }

    void paste(String text) {
        Paste paste = new Paste(source, notation, page.shown(), columns.visible(), selection.range());
        List<Place> covered = selectedPlaces();
        history.apply(
                "paste",
                () -> paste.writesFor(text),
                writes -> {
                    covered.forEach(cells::discard);
                    long added = writes.stream()
                            .filter(write -> write.action() == Action.CREATE)
                            .count();
                    history.report("Pasted into %s%s."
                            .formatted(
                                    Parts.counted(writes.size(), "record"),
                                    added == 0
                                            ? ""
                                            : ", of which %d %s new".formatted(added, added == 1 ? "is" : "are")));
                    page.refresh();
                },
                reason -> history.refuse("Nothing was pasted. " + reason));
    }

    /** Empties the selected cells. */
    void clear() {
        ObjectNode nothing = JsonNodeFactory.instance.objectNode();
        selection.selectedColumns().stream()
                .filter(ColumnTraits::isEditable)
                .map(Column::name)
                .forEach(nothing::putNull);
        if (nothing.isEmpty()) {
            selection.cursor().ifPresent(cursor -> explainReadOnly(cursor.column()));
            return;
        }
        List<Write> writes = selection.selectedRows().stream()
                .map(row -> Write.update(source.name(), row.id(), nothing))
                .toList();
        selectedPlaces().forEach(cells::discard);
        if (!writes.isEmpty()) {
            history.apply(
                    "clearing of " + Parts.counted((long) writes.size() * nothing.size(), "cell"),
                    () -> writes,
                    saved -> page.refresh(),
                    reason -> history.refuse("Nothing was cleared. " + reason));
        }
    }

    void explainReadOnly(Column column) {
        history.report("The backend sets “%s” itself.".formatted(column.name()));
    }

    void create(ObjectNode values, Runnable onSaved, Consumer<String> onRefused) {
        Write write = Write.create(source.name(), values);
        history.apply(
                "new record",
                () -> List.of(write),
                saved -> {
                    onSaved.run();
                    page.keep(List.of(write.id()));
                    page.refreshThen(() -> show(write.id()));
                },
                onRefused);
    }

    void delete(List<String> ids) {
        history.apply(
                "deletion of " + Parts.counted(ids.size(), "record"),
                () -> source.existing(ids).stream()
                        .map(id -> Write.delete(source.name(), id))
                        .toList(),
                writes -> {
                    ids.forEach(selection.ticked()::remove);
                    history.report("Deleted %s.".formatted(Parts.counted(writes.size(), "record")));
                    page.refresh();
                },
                reason -> history.refuse("Nothing was deleted. " + reason));
    }

    /** Gives the value that a File field holds for the upload. */
    void upload(Path file, Consumer<JsonNode> onUploaded, Consumer<String> onRefused) {
        background.run(Errands.explained(() -> TextNode.valueOf(source.upload(file))), onUploaded::accept, onRefused);
    }

    private List<Place> selectedPlaces() {
        return selection.selectedRows().stream()
                .flatMap(row -> selection.selectedColumns().stream().map(column -> new Place(row.id(), column.name())))
                .toList();
    }
}

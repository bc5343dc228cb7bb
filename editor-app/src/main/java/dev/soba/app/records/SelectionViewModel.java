package dev.soba.app.records;

import dev.soba.app.records.PageViewModel.Shown;
import dev.soba.backend.schema.Column;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The selected cells, which follow their records when rows move, and the ticked records. */
final class SelectionViewModel {
    private final PageViewModel page;
    private final ColumnsViewModel columns;
    private final ObjectProperty<Range> range = new SimpleObjectProperty<>(Range.at(0, 0));
    private final ObservableSet<String> ticked = FXCollections.observableSet(new LinkedHashSet<>());
    private int lastTicked;

    /** The cell that typing goes into. */
    record Cursor(Row row, Column column) {
        Place place() {
            return new Place(row.id(), column.name());
        }
    }

    SelectionViewModel(PageViewModel page, ColumnsViewModel columns) {
        this.page = page;
        this.columns = columns;
        page.shownProperty().subscribe(this::followRows);
        columns.visibleProperty().subscribe(this::followColumns);
    }

    ObservableValue<Range> rangeProperty() {
        return range;
    }

    Range range() {
        return range.get();
    }

    Optional<Cursor> cursor() {
        return selectedRows().isEmpty() || selectedColumns().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Cursor(rows().get(range().row()), columns.visible().get(range().column())));
    }

    List<Row> selectedRows() {
        return slice(rows(), range().top(), range().height());
    }

    List<Column> selectedColumns() {
        return slice(columns.visible(), range().left(), range().width());
    }

    private static <T> List<T> slice(List<T> items, int from, int count) {
        return from + count > items.size() ? List.of() : items.subList(from, from + count);
    }

    void select(Range wanted) {
        range.set(wanted.within(rows().size(), columns.visible().size()));
    }

    void selectAll() {
        select(new Range(0, 0, rows().size(), columns.visible().size()));
    }

    /** Returns whether the record is on show. */
    boolean selectRecord(String id) {
        int row = page.shown().indexOf(id);
        if (row >= 0) {
            select(new Range(row, 0, row, columns.visible().size()));
        }
        return row >= 0;
    }

    void move(int down, int right, boolean extending) {
        Range now = range();
        select(
                extending
                        ? now.extendedTo(now.endRow() + down, now.endColumn() + right)
                        : Range.at(now.row() + down, now.column() + right));
    }

    /** Moves as Tab does, into the next row at the end of one. Returns false at either end of the page. */
    boolean advance(int step) {
        int width = columns.visible().size();
        int next = range().row() * width + range().column() + step;
        boolean inside = next >= 0 && next < rows().size() * width;
        if (inside) {
            select(Range.at(next / width, next % width));
        }
        return inside;
    }

    ObservableSet<String> ticked() {
        return ticked;
    }

    /** With {@code since}, all rows from the one that was ticked last follow suit. */
    void toggleTick(int row, boolean since) {
        boolean ticks = !ticked.contains(rows().get(row).id());
        int from = since ? Math.min(lastTicked, rows().size() - 1) : row;
        tick(rows().subList(Math.min(from, row), Math.max(from, row) + 1), ticks);
        lastTicked = row;
    }

    void togglePage() {
        tick(rows(), !isPageTicked());
    }

    boolean isPageTicked() {
        return !rows().isEmpty() && rows().stream().map(Row::id).allMatch(ticked::contains);
    }

    private void tick(List<Row> some, boolean ticks) {
        some.stream().map(Row::id).forEach(ticks ? ticked::add : ticked::remove);
    }

    private List<Row> rows() {
        return page.shown().rows();
    }

    private void followRows(Shown before, Shown now) {
        Range old = range();
        if (!before.request().equals(now.request())) {
            // Ticks outlast paging, but not a new search or filter, which could hide them for good.
            if (!before.request().criteria().equals(now.request().criteria())) {
                ticked.clear();
            }
            select(Range.at(0, old.column()));
            return;
        }
        IntUnaryOperator moved = index -> {
            int found = index < before.rows().size()
                    ? now.indexOf(before.rows().get(index).id())
                    : -1;
            return found < 0 ? index : found;
        };
        int row = moved.applyAsInt(old.row());
        int endRow = moved.applyAsInt(old.endRow());
        // A range never grows over records that the user did not select.
        select(new Range(row, old.column(), endRow - row == old.endRow() - old.row() ? endRow : row, old.endColumn()));
    }

    private void followColumns(List<Column> before, List<Column> now) {
        int old = range().column();
        int found = old < before.size()
                ? now.stream()
                        .map(Column::name)
                        .toList()
                        .indexOf(before.get(old).name())
                : -1;
        select(Range.at(range().row(), found < 0 ? old : found));
    }
}

package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.records.PageViewModel.Shown;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Clipboard text on its way into the grid. Rows beyond the page go into the next records, and then into new ones. */
record Paste(RecordSource source, CellNotation notation, Shown shown, List<Column> columns, Range range) {
    static final int MOST_ROWS = 10_000;

    List<Write> writesFor(String text) {
        List<List<String>> cells = TabSeparated.read(text, MOST_ROWS);
        int width = cells.stream().mapToInt(List::size).max().orElseThrow();
        // As in a spreadsheet, what fits a selection a whole number of times fills it.
        boolean fills = range.height() % cells.size() == 0 && range.width() % width == 0;
        int height = fills ? range.height() : cells.size();
        List<Column> targets = targets(fills ? range.width() : width);
        List<String> ids = ids(height);
        List<Write> writes = new ArrayList<>();
        for (int row = 0; row < height; row++) {
            ObjectNode values = valuesOf(cells.get(row % cells.size()), width, targets, row);
            writes.add(
                    row < ids.size()
                            ? Write.update(source.name(), ids.get(row), values)
                            : Write.create(source.name(), values.removeNulls()));
        }
        return writes;
    }

    private List<Column> targets(int width) {
        int room = columns.size() - range.left();
        if (width > room) {
            throw Reason.INVALID_VALUE.because(
                    "The clipboard has %d columns, but there is room for %d from here.".formatted(width, room));
        }
        List<Column> targets = columns.subList(range.left(), range.left() + width);
        if (targets.stream().noneMatch(ColumnTraits::isEditable)) {
            throw Reason.INVALID_FIELD.because(
                    "The backend sets “%s” itself.".formatted(targets.get(0).name()));
        }
        return targets;
    }

    private List<String> ids(int height) {
        Set<String> ids = new LinkedHashSet<>();
        shown.rows().stream().skip(range.top()).limit(height).map(Row::id).forEach(ids::add);
        // The records that were just made follow the page, but not its order.
        boolean continues = shown.hasMore() && shown.rows().size() == shown.listed();
        if (ids.size() < height && continues) {
            ids.addAll(source.ids(
                    shown.request().criteria(), shown.request().skip() + shown.listed(), height - ids.size()));
        }
        return List.copyOf(ids);
    }

    private ObjectNode valuesOf(List<String> line, int width, List<Column> targets, int row) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        for (int index = 0; index < targets.size(); index++) {
            Column column = targets.get(index);
            if (ColumnTraits.isEditable(column)) {
                try {
                    JsonNode value =
                            notation.readPasted(column, index % width < line.size() ? line.get(index % width) : "");
                    source.checkTargets(column, value);
                    values.set(column.name(), value);
                } catch (RefusedException refusal) {
                    throw refusal.at("Row %d, column “%s”".formatted(row + 1, column.name()));
                }
            }
        }
        return values;
    }
}

package dev.soba.backend.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.store.Load;
import dev.soba.backend.transfer.CellText;
import dev.soba.backend.transfer.ExportedCells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The rows of a CSV file, numbered as a spreadsheet numbers them. */
final class CsvRows implements RowSource {
    private final TextFile file;
    private final CsvLayout layout;
    private final List<String> headers;
    private final boolean padded;
    private final boolean exported;
    private final boolean typed;
    private int repeatedHeaders;

    CsvRows(TextFile file, CsvLayout layout) {
        this.file = file;
        this.layout = layout;
        headers = layout.headers().stream().map(CellText::stripped).toList();
        padded = layout.isPadded();
        exported = headers.contains(Managed.ID);
        // A spreadsheet program that saves an export again drops the quotes that mark its texts.
        typed = layout.headerRow() == 1
                && headers.indexOf(Managed.ID) == 0
                && !layout.sample().get(0).quoted().get(0)
                && layout.body().allMatch(line -> line.quoted().get(0));
    }

    @Override
    public List<String> headers() {
        return headers;
    }

    @Override
    public boolean isExport() {
        return exported;
    }

    @Override
    public boolean isTyped() {
        return typed;
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (layout.titleRows() > 0) {
            remarks.add("The header is in row %d. What stands above it is left out.".formatted(layout.headerRow()));
        }
        if (repeatedHeaders > 0) {
            remarks.add("Rows that repeat the header are left out.");
        }
        return remarks;
    }

    @Override
    public void forEach(Progress progress, Consumer<Load.Row> action) throws IOException {
        long row = 1;
        try (CsvReader<CsvLine> lines = CsvLayout.reader(layout.separator())
                .trimWhitespacesAroundQuotes(padded)
                .build(new CsvLine.Collector(), file.open(progress))) {
            CsvLine last = null;
            for (CsvLine line : lines) {
                if (last != null) {
                    take(row - 1, last, action);
                }
                last = line;
                row++;
            }
            if (last != null && (last.width() > 0 || !last.quoted().isEmpty())) {
                throw Reason.INVALID_REQUEST.because("Row %d, column %d: a quote is opened and never closed."
                        .formatted(row - 1, last.cells().size()));
            }
        } catch (CsvParseException malformed) {

            if (malformed.getCause() instanceof RuntimeException other && !(other instanceof CsvParseException)) {
                throw other;
            }
            throw Reason.INVALID_REQUEST.because(
                    "Row %d has a quote in the wrong place, or is longer than the limit of %d MB. Within a quoted cell, a quote is written twice."
                            .formatted(row, CsvLayout.LONGEST_ROW >> 20));
        }
    }

    private void take(long row, CsvLine line, Consumer<Load.Row> action) {
        int width = line.width();
        if (row <= layout.headerRow() || width == 0) {
            return;
        }
        if (width > headers.size()) {
            throw Reason.INVALID_REQUEST.because(
                    "Row %d, column %d: “%.40s” lies beyond the header's %d columns. A cell with a separator in it must stand in quotes."
                            .formatted(row, width, line.cells().get(width - 1), headers.size()));
        }
        if (width > 1 && line.cells().equals(layout.headers())) {
            repeatedHeaders++;
            return;
        }
        int count = Math.min(line.cells().size(), headers.size());
        List<JsonNode> values = new ArrayList<>(count);
        for (int column = 0; column < count; column++) {
            String cell = line.cells().get(column);
            values.add(typed ? ExportedCells.read(cell, line.quoted().get(column)) : loose(cell));
        }
        action.accept(new Load.Row(row, values));
    }

    private JsonNode loose(String cell) {
        String text = padded ? cell.strip() : cell;
        return text.isBlank()
                ? MissingNode.getInstance()
                : TextNode.valueOf(exported ? ExportedCells.unguarded(text) : text);
    }
}

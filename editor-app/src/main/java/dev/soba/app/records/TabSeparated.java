package dev.soba.app.records;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.soba.app.database.Parts;
import dev.soba.backend.refusal.Reason;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Cells as spreadsheets put them on the clipboard. */
final class TabSeparated {
    private TabSeparated() {}

    static String write(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // A last line that is empty needs its ending to count as one.
        return text.toString().replaceFirst("(?<=[^\n])\n\\z", "");
    }

    /** Gives at least one cell, and refuses more rows than the limit. */
    static List<List<String>> read(String text, int mostRows) {
        List<List<String>> rows;
        try {
            rows = CsvReader.builder()
                    .fieldSeparator('\t')
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .limit(mostRows + 1L)
                    .map(CsvRecord::getFields)
                    .toList();
        } catch (CsvParseException notCells) {
            rows = List.of(List.of(text)); // Such as a sentence that begins with a quotation.
        }
        if (rows.size() > mostRows) {
            throw Reason.TOO_LARGE.because(
                    "A paste can have up to %s. Import the file instead.".formatted(Parts.counted(mostRows, "row")));
        }
        return rows.isEmpty() ? List.of(List.of("")) : rows;
    }
}

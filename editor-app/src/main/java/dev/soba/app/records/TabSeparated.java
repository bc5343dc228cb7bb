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
import java.util.Optional;
import java.util.regex.Pattern;

/** Cells as spreadsheets put them on the clipboard. */
final class TabSeparated {
    /** A cell that opens a quote which nothing closes. The reader would take all that follows for that cell. */
    private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[\t\r\n])\"[^\"\t\r\n][^\"]*+\\z");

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
        List<List<String>> rows = quoted(text, mostRows + 1L)
                .orElseGet(() -> text.lines()
                        .limit(mostRows + 1L)
                        .map(line -> List.of(line.split("\t", -1)))
                        .toList());
        if (rows.size() > mostRows) {
            throw Reason.TOO_LARGE.because(
                    "A paste can have up to %s. Import the file instead.".formatted(Parts.counted(mostRows, "row")));
        }
        return rows.isEmpty() ? List.of(List.of("")) : rows;
    }

    /** Empty if the quotes are part of the text, as Excel leaves them in a cell of one line. */
    private static Optional<List<List<String>>> quoted(String text, long limit) {
        try {
            List<List<String>> rows = CsvReader.builder()
                    .fieldSeparator('\t')
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .limit(limit)
                    .map(CsvRecord::getFields)
                    .toList();
            return Optional.of(rows).filter(closed -> !OPEN_QUOTE.matcher(text).find());
        } catch (CsvParseException strayQuote) {
            return Optional.empty();
        }
    }
}

package dev.soba.backend.importing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import dev.soba.backend.store.Load;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file that has been read through once, so that its columns and their types are known. */
public final class ImportFile {
    private static final int SAMPLE_ROWS = 50;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total:?|sum:?|summe:?|gesamt:?");
    private static final int MOST_COLUMNS = 20_000;

    private final TextFile text;
    private final Optional<CsvLayout> layout;
    private final RowSource source;
    private final List<ColumnSurvey> surveys = new ArrayList<>();
    private final List<Load.Row> sample = new ArrayList<>();
    private long rows;
    private Optional<Load.Row> last = Optional.empty();

    private ImportFile(TextFile text, Optional<CsvLayout> layout) {
        this.text = text;
        this.layout = layout;
        source = layout.<RowSource>map(found -> new CsvRows(text, found)).orElseGet(() -> new JsonRows(text));
    }

    /** Refuses a file that is not a table, with the place of the cause. */
    public static ImportFile read(Path path, ImportOptions options, Progress progress) throws IOException {
        TextFile text = TextFile.of(path, options.encoding());
        ImportFile file =
                new ImportFile(text, JsonRows.fits(text) ? Optional.empty() : Optional.of(CsvLayout.of(text, options)));
        if (file.headers().stream()
                .anyMatch(header -> header.codePoints().anyMatch(code -> code < '\t' || code == '\uFFFD'))) {
            throw Reason.INVALID_REQUEST.because("It is not a text file. Choose a CSV or JSON file.");
        }
        if (file.layout.isPresent()) {
            try (ReadAhead<Load.Row> rows = new ReadAhead<>(out -> file.source.forEach(progress, out))) {
                rows.forEachRemaining(file::take);
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
        } else {
            // JSON names its columns on the way, so its survey has to keep in step.
            file.source.forEach(progress, file::take);
        }
        file.surveyColumns(file.headers().size());
        if (file.layout.isPresent() && file.rows == 0 && file.headers().stream().allMatch(String::isEmpty)) {
            throw Reason.INVALID_REQUEST.because("The file is empty.");
        }
        return file;
    }

    private void take(Load.Row row) {
        if (rows++ < SAMPLE_ROWS) {
            sample.add(row);
        }
        last = Optional.of(row);
        List<JsonNode> values = row.values();
        surveyColumns(values.size());
        for (int column = 0; column < values.size(); column++) {
            JsonNode value = values.get(column);
            if (source.isTyped()) {
                surveys.get(column).takeTyped(value);
                if (value.isTextual() && !source.isExport()) {
                    surveys.get(column).takeDate(row.number(), value.textValue());
                }
            } else if (value.isTextual()) {
                surveys.get(column).takeText(row.number(), value.textValue());
            }
        }
    }

    private void surveyColumns(int count) {
        if (count > MOST_COLUMNS) {
            throw Reason.TOO_LARGE.because("The file has more than the limit of %d columns.".formatted(MOST_COLUMNS));
        }
        while (surveys.size() < count) {
            surveys.add(new ColumnSurvey());
        }
    }

    public List<String> headers() {
        return source.headers();
    }

    public long rowCount() {
        return rows;
    }

    public Charset encoding() {
        return text.encoding();
    }

    /** Empty for JSON. */
    public Optional<Character> separator() {
        return layout.map(CsvLayout::separator);
    }

    public Optional<Integer> headerRow() {
        return layout.map(CsvLayout::headerRow);
    }

    List<String> remarks() {
        Optional<String> total = last.filter(row -> row.values().stream()
                        .anyMatch(cell -> TOTAL.matcher(cell.asText()).matches()))
                .map(row -> "Row %d looks like a total, and becomes a record too.".formatted(row.number()));
        return Stream.concat(source.remarks().stream(), total.stream()).toList();
    }

    RowSource source() {
        return source;
    }

    List<Load.Row> sample() {
        return sample;
    }

    ColumnSurvey survey(int column) {
        return surveys.get(column);
    }

    /** A column's own cells decide first, then the user, then the other columns, then custom. */
    Conventions conventionsOf(int column, Conventions given) {
        ColumnSurvey survey = surveys.get(column);
        boolean pointIsUsual = source.isTyped()
                || (!separator().equals(Optional.of(';'))
                        && survey.numbers
                                .doubt()
                                .filter(doubt -> doubt.text().contains("."))
                                .isPresent());
        return new Conventions(survey.numbers.settled(), survey.dates.settled(), given.zone())
                .or(given)
                .or(new Conventions(agreed(other -> other.numbers), agreed(other -> other.dates), given.zone()))
                .or(new Conventions(
                        Optional.of(DecimalMark.POINT).filter(usual -> pointIsUsual),
                        survey.dates
                                .doubt()
                                .filter(doubt -> DateOrder.isDotted(doubt.text()))
                                .map(dotted -> DateOrder.DAY_FIRST),
                        given.zone()));
    }

    private <T extends Enum<T>> Optional<T> agreed(Function<ColumnSurvey, Readings<T>> readings) {
        List<T> found = surveys.stream()
                .flatMap(survey -> readings.apply(survey).settled().stream())
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}

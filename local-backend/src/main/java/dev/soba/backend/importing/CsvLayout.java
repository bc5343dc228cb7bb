package dev.soba.backend.importing;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the table lies in a CSV file, judged from its first rows.
 *
 * @param headerRow counted from 1, or 0 if there is none
 */
record CsvLayout(char separator, int headerRow, List<CsvLine> sample) {
    static final int LONGEST_ROW = 8 << 20;
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t ]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern FIGURE = Pattern.compile("[-+\\d.,:/ ]+");
    private static final int SAMPLE_ROWS = 200;
    private static final int MOST_TITLE_ROWS = 30;

    static CsvLayout of(TextFile file, ImportOptions options) throws IOException {
        Optional<Character> declared = declaredSeparator(file);
        List<CsvLayout> candidates = new ArrayList<>();
        for (char separator : options.separator()
                .or(() -> declared)
                .map(String::valueOf)
                .orElse(SEPARATORS)
                .toCharArray()) {
            List<CsvLine> sample = sampleOf(file, separator);
            candidates.add(new CsvLayout(
                    separator,
                    options.headerRow().orElseGet(() -> findHeader(sample, declared.isPresent() ? 1 : 0) + 1),
                    sample));
        }
        // Of equally good ones, the first wins: a comma is more likely part of a text than a tab is.
        return Collections.max(candidates, Comparator.comparingDouble(CsvLayout::fitness));
    }

    private static Optional<Character> declaredSeparator(TextFile file) throws IOException {
        try (Reader text = file.open(Progress.UNHEARD)) {
            CharBuffer start = CharBuffer.allocate(1024);
            text.read(start);
            return start.flip()
                    .toString()
                    .lines()
                    .findFirst()
                    .map(DECLARED::matcher)
                    .filter(Matcher::matches)
                    .map(line -> line.group(1).charAt(0));
        }
    }

    static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(LONGEST_ROW);
    }

    private static List<CsvLine> sampleOf(TextFile file, char separator) throws IOException {
        List<CsvLine> sample = new ArrayList<>();
        try (CsvReader<CsvLine> lines = reader(separator)
                .allowExtraCharsAfterClosingQuote(true)
                .build(new CsvLine.Collector(), file.open(Progress.UNHEARD))) {
            lines.stream().limit(SAMPLE_ROWS).forEach(sample::add);
        } catch (CsvParseException wrongSeparatorOrBadRow) {
            return sample;
        }
        return sample;
    }

    /** The first row that is no title. A title fills few cells, or stands apart from a row that fills more. */
    private static int findHeader(List<CsvLine> sample, int from) {
        int[] fills = sample.stream().mapToInt(CsvLine::filled).toArray();
        int first = IntStream.range(from, fills.length)
                .filter(row -> fills[row] > 0)
                .findFirst()
                .orElse(from);
        for (int row = first; row < Math.min(fills.length - 1, first + MOST_TITLE_ROWS); row++) {
            int usual = usualFill(fills, row + 1);
            CsvLine line = sample.get(row);
            boolean unnamedFirst = fills[row] == usual - 1 && !line.isFilled(0) && line.width() == usual;
            boolean title = fills[row] < usual
                    && !unnamedFirst
                    && (fills[row] * 2 <= usual || fills[row + 1] == 0 || hasFigures(line));
            if (fills[row] > 0 && !title) {
                return row == first || !startsWithFigure(line) || hasBlankBefore(fills, first, row) ? row : first;
            }
        }
        return first;
    }

    /** The most cells that two rows fill, so that one broken row does not count. */
    private static int usualFill(int[] fills, int from) {
        int[] sorted = Arrays.stream(fills, from, fills.length)
                .filter(fill -> fill > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[Math.max(0, sorted.length - 2)];
    }

    private static boolean hasBlankBefore(int[] fills, int first, int row) {
        return Arrays.stream(fills, first, row).anyMatch(fill -> fill == 0);
    }

    private static boolean hasFigures(CsvLine line) {
        return line.cells().stream().anyMatch(CsvLayout::isFigure);
    }

    /** Years may head columns, but not the first. */
    private static boolean startsWithFigure(CsvLine line) {
        return line.cells().stream()
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .filter(CsvLayout::isFigure)
                .isPresent();
    }

    private static boolean isFigure(String cell) {
        return !cell.isBlank() && FIGURE.matcher(cell).matches();
    }

    List<String> headers() {
        return headerRow == 0 || headerRow > sample.size()
                ? Collections.nCopies(body().mapToInt(CsvLine::width).max().orElse(0), "")
                : sample.get(headerRow - 1).cells();
    }

    Stream<CsvLine> body() {
        return sample.stream().skip(headerRow).filter(line -> line.width() > 0);
    }

    int titleRows() {
        return (int) sample.stream()
                .limit(Math.max(0, headerRow - 1))
                .filter(line -> line.width() > 0
                        && !DECLARED.matcher(String.join(String.valueOf(separator), line.cells()))
                                .matches())
                .count();
    }

    /** Whether a space follows each separator, as in files that are typed. */
    boolean isPadded() {
        List<String> cells = body().flatMap(line -> line.cells().stream().skip(1))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return headers().stream().skip(1).anyMatch(header -> header.startsWith(" "))
                && cells.stream().filter(cell -> cell.startsWith(" ")).count() * 2 > cells.size();
    }

    /** The right separator splits the header, and gives the rows as many cells as that has. */
    private double fitness() {
        int width = headers().size();
        double agreement = body().mapToDouble(line -> line.cells().size() == width
                        ? 1
                        : line.width() <= width && line.cells().size() > 1 ? 0.6 : 0)
                .average()
                .orElse(1);
        return width > 1 ? agreement + 0.6 - titleRows() * 0.01 : agreement;
    }
}

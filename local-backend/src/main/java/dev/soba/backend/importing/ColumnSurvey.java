package dev.soba.backend.importing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import dev.soba.backend.spelling.Words;
import dev.soba.backend.transfer.CellText;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Learns from all cells of a column which type holds them without changing any. */
final class ColumnSurvey {
    private static final Pattern CODE_HEADER = Pattern.compile(
            "(?i)(^|[^a-z])((tele)?phone|tel|mobile|fax|zip|post(al)?.?code|plz|ean|gtin|isbn|barcode)(.?(number|no|code))?$");
    private static final Pattern ID_HEADER =
            Pattern.compile("(^|[^A-Za-z])(?i:id|code|number|no|nr|account|card)$|[a-z](Id|ID|Code|Number)$");
    private static final int DIGITS_OF_A_LONG_ID = 11;

    final Readings<DecimalMark> numbers = new Readings<>(DecimalMark.values(), DecimalMark::read);
    final Readings<DateOrder> dates =
            new Readings<>(DateOrder.values(), (order, text) -> order.read(text, ZoneOffset.UTC));
    private final Set<String> flagLetters = new HashSet<>();
    private boolean flags = true;
    private boolean structured = true;
    private boolean mixed;
    private Optional<Column> shape = Optional.empty();
    private long filled;
    private long datesTried;
    private int longestDigits;
    private Optional<String> placeholder = Optional.empty();
    private Optional<String> outlier = Optional.empty();

    /** Takes a value whose type is known. */
    void takeTyped(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return;
        }
        filled++;
        ColumnType type = value.isBigInteger() ? ColumnType.STRING : ColumnType.of(value);
        String target = type.hasTarget() ? value.path(Typed.CLASS_NAME).asText() : "";
        if (type.hasTarget() && target.isEmpty()) {
            type = ColumnType.OBJECT;
        }
        if (shape.isEmpty()) {
            shape = Optional.of(Column.of("", type, target));
        }
        mixed |= shape.get().type() != type || !shape.get().target().equals(target);
    }

    /** Takes a cell as a spreadsheet shows it. */
    void takeText(long row, String cell) {
        if (!flags && !structured && !numbers.fit() && !dates.fit()) {
            return;
        }
        String text = CellText.stripped(cell);
        if (Words.meansNothing(text)) {
            placeholder = placeholder.or(() -> Optional.of(text));
            return;
        }
        boolean wasFigures = filled > 1 && (numbers.fit() || dates.fit());
        boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
        numbers.take(row, text, marked);
        takeDate(row, text);
        longestDigits = Math.max(longestDigits, marked ? 0 : text.length());
        if (flags && !flagLetters.contains(text)) {
            flags = Words.yesOrNo(text).isPresent();
            flagLetters.add(text.toLowerCase(Locale.ROOT));
        }
        Optional<JsonNode> json = structured ? CellText.json(text) : Optional.empty();
        structured = json.isPresent();
        json.ifPresentOrElse(this::takeTyped, () -> filled++);
        if (wasFigures && !numbers.fit() && !dates.fit()) {
            outlier = Optional.of("row %d has “%.40s”".formatted(row, text));
        }
    }

    /** Notes whether a text could be a date. */
    void takeDate(long row, String text) {
        if (dates.fit() && !DateOrder.isIsoDay(text)) {
            boolean yearFirst = text.indexOf('-') == 4 && text.indexOf('/') < 0;
            dates.take(row, text, !yearFirst);
        }
        datesTried++;
    }

    boolean isEmpty() {
        return filled == 0 && placeholder.isEmpty();
    }

    /** The column that these cells ask for, without a name. */
    Column guess(String header, boolean typed) {
        Column text = Column.of("", ColumnType.STRING);
        if (filled == 0) {
            return text;
        }
        if (typed && datesTried == filled && dates.fit()) {
            return Column.of("", ColumnType.DATE);
        }
        if (typed || structured) {
            return shape.filter(only -> !mixed).orElse(text);
        }
        if (flags && !isOneLetter()) {
            return Column.of("", ColumnType.BOOLEAN);
        }
        if (numbers.fit() && !holdsCodes(header)) {
            return Column.of("", ColumnType.NUMBER);
        }
        return dates.fit() ? Column.of("", ColumnType.DATE) : text;
    }

    /** A column of nothing but "F" is more likely a grade or a sex. */
    private boolean isOneLetter() {
        return flagLetters.size() == 1 && flagLetters.iterator().next().matches("[fnt]");
    }

    private boolean holdsCodes(String header) {
        return CODE_HEADER.matcher(header).find()
                || (longestDigits >= DIGITS_OF_A_LONG_ID
                        && ID_HEADER.matcher(header).find());
    }

    /** What the user may not expect of this column in a field of that type. */
    Optional<String> remark(String header, ColumnType type) {
        return type == ColumnType.STRING
                ? outlier.map(cell -> "“%s” is text, because %s.".formatted(header, cell))
                : placeholder.map(word -> "In “%s”, “%s” counts as empty.".formatted(header, word));
    }
}

package dev.soba.app.records;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Times;
import dev.soba.backend.transfer.CellText;
import dev.soba.backend.transfer.ExportedCells;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Values as people see, type, copy and paste them. Times are in their zone, as in the filter builder. Midnight in UTC is a day without a time, as an import makes it. */
record CellNotation(ZoneId zone) {
    private static final int LONGEST_SHOWN = 200;
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final Pattern NAMES_ZONE =
            Pattern.compile("(?i):\\d\\d(\\.\\d+)?\\s*([AP]M\\s*)?(Z|UTC|GMT|[+-]\\d\\d)");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** One short line. */
    String shown(Column column, JsonNode value) {
        return oneLine(
                value.isNull()
                        ? ""
                        : switch (column.type()) {
                            case DATE ->
                                timeOf(value)
                                        .map((isDay(value) ? DateTimeFormatter.ISO_LOCAL_DATE : MINUTES)::format)
                                        .orElse(value.asText());
                            case FILE -> Uploads.originalName(value.asText());
                            default -> typed(column, value);
                        });
    }

    static String oneLine(String text) {
        String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
        return start.replaceAll("\\R|\\t", " ");
    }

    /** The whole value, in the form that {@link #readTyped} takes. */
    String typed(Column column, JsonNode value) {
        if (value.isNull()) {
            return "";
        }
        return switch (column.type()) {
            case DATE ->
                timeOf(value)
                        .map(time -> isDay(value) ? time.toLocalDate().toString() : exact(time))
                        .orElse(value.asText());
            default -> CellText.write(column, value);
        };
    }

    String copied(Column column, JsonNode value) {
        String text = typed(column, value);
        return column.type() == ColumnType.STRING && ExportedCells.startsLikeFormula(text) ? "'" + text : text;
    }

    /** Refuses with a reason what the column cannot hold. Typed text is kept to the letter. */
    JsonNode readTyped(Column column, String text) {
        return switch (column.type()) {
            case STRING -> text.isEmpty() ? NullNode.getInstance() : TextNode.valueOf(text);
            case OBJECT, ARRAY -> text.isBlank() ? NullNode.getInstance() : StoredValues.of(column, json(text));
            default -> readPasted(column, text);
        };
    }

    /** Empty for text that is no value. */
    JsonNode tryTyped(Column column, String text) {
        try {
            return readTyped(column, text);
        } catch (RefusedException unreadable) {
            return NullNode.getInstance();
        }
    }

    JsonNode readPasted(Column column, String text) {
        boolean guarded =
                column.type() == ColumnType.STRING && text.startsWith("'") && ExportedCells.startsLikeFormula(text);
        JsonNode value = CellText.read(column, guarded ? text.substring(1) : text);
        if (column.type() != ColumnType.DATE
                || value.isNull()
                || !text.contains(":")
                || NAMES_ZONE.matcher(text).find()) {
            return value;
        }
        LocalDateTime asWritten = LocalDateTime.ofInstant(Instant.parse(value.asText()), ZoneOffset.UTC);
        return stored(asWritten.atZone(zone));
    }

    Optional<ZonedDateTime> timeOf(JsonNode value) {
        return Times.parse(value.asText()).map(instant -> instant.atZone(isDay(value) ? ZoneOffset.UTC : zone));
    }

    private static boolean isDay(JsonNode value) {
        return value.asText().endsWith("T00:00:00.000Z");
    }

    /** The same time on another day. An empty value becomes that day. */
    JsonNode onDay(JsonNode value, LocalDate day) {
        return stored(timeOf(value).map(time -> time.with(day)).orElseGet(() -> day.atStartOfDay(ZoneOffset.UTC)));
    }

    private static JsonNode stored(ZonedDateTime time) {
        return TextNode.valueOf(Times.format(time.toInstant()));
    }

    /** The hour that comes twice when clocks go back needs its offset. */
    private static String exact(ZonedDateTime time) {
        boolean repeats = !time.withEarlierOffsetAtOverlap().equals(time);
        return repeats
                ? time.toOffsetDateTime().toString()
                : time.toLocalDateTime().toString().replace('T', ' ');
    }

    private static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException broken) {
            JsonLocation place = broken.getLocation();
            throw Reason.INVALID_VALUE.because(
                    place == null
                            ? "This JSON is too long or nests too deeply."
                            : "This is not JSON. Look at line %d, near character %d."
                                    .formatted(place.getLineNr(), place.getColumnNr()));
        }
    }
}

package dev.soba.core.nodes.data;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.soba.core.catalogue.BrowserCode.InvalidParameterException;
import dev.soba.core.catalogue.PortContext;
import java.util.List;
import java.util.stream.Stream;

/** Reads the text of a Static Array. */
public final class StaticRows {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private StaticRows() {}

    static JsonNode of(PortContext context) throws InvalidParameterException {
        boolean isJson = context.text("type").equals("json");
        return parse(context.text(isJson ? "json" : "csv"), isJson);
    }

    /** The rows, as an array. */
    public static JsonNode parse(String source, boolean isJson) throws InvalidParameterException {
        String text = source.replaceFirst("^\\uFEFF", "");
        if (text.isBlank()) {
            return JSON.createArrayNode();
        }
        return isJson ? fromJson(text) : fromCsv(text);
    }

    private static JsonNode fromJson(String text) throws InvalidParameterException {
        try {
            JsonNode rows = JSON.readTree(text);
            return rows.isArray() ? rows : JSON.createArrayNode().add(rows);
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            throw new InvalidParameterException(
                    "The JSON has a mistake%s, so the array is empty. Look for a missing quote, comma or bracket."
                            .formatted(place == null ? "" : " on line " + place.getLineNr()),
                    malformed);
        }
    }

    private static JsonNode fromCsv(String text) throws InvalidParameterException {
        List<List<String>> lines;
        try {
            lines = CsvReader.builder()
                    .fieldSeparator(separatorOf(text))
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .ofCsvRecord(text)
                    .stream()
                    .map(CsvRecord::getFields)
                    .filter(fields -> !fields.stream().allMatch(String::isBlank))
                    .toList();
        } catch (CsvParseException malformed) {
            throw new InvalidParameterException(
                    "The CSV cannot be read, so the array is empty. " + malformed.getMessage(), malformed);
        }
        ArrayNode rows = JSON.createArrayNode();
        lines.stream().skip(1).forEach(fields -> {
            ObjectNode row = rows.addObject();
            for (int column = 0; column < Math.min(fields.size(), lines.get(0).size()); column++) {
                row.put(lines.get(0).get(column).strip(), fields.get(column));
            }
        });
        return rows;
    }

    /** Text from a spreadsheet comes with tabs, or in many countries with semicolons. */
    private static char separatorOf(String text) {
        String header = text.strip().lines().findFirst().orElse("").replaceAll("\"[^\"]*\"", "");
        return Stream.of(',', '\t', ';')
                .filter(mark -> header.indexOf(mark) >= 0)
                .findFirst()
                .orElse(',');
    }
}

package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rows of a Static Array as a table. In JSON, cells that are not touched keep their exact values. */
public record DataTable(boolean isJson, List<String> columns, List<Fields> rows) {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** Takes an array of objects. */
    public static DataTable of(boolean isJson, JsonNode items) {
        List<Fields> rows = items.valueStream().map(Fields::of).toList();
        return new DataTable(
                isJson,
                rows.stream().flatMap(row -> row.keys().stream()).distinct().toList(),
                rows);
    }

    public String cell(int row, String column) {
        JsonNode value = rows.get(row).get(column);
        return value.isTextual() || value.isMissingNode() ? value.asText() : value.toString();
    }

    public boolean holdsText(String column) {
        return !isJson || rows.stream().anyMatch(row -> row.get(column).isTextual());
    }

    /** Unless {@code asText}, what is typed is taken as a number, flag, list or object if it is one. */
    public DataTable withCell(int row, String column, String text, boolean asText) {
        if (text.equals(cell(row, column))) {
            return this;
        }
        List<Fields> changed = new ArrayList<>(rows);
        changed.set(row, rows.get(row).with(column, asText ? Json.of(text) : valueOf(text)));
        return new DataTable(isJson, columns, changed);
    }

    public DataTable withRow() {
        return new DataTable(
                isJson,
                columns,
                Stream.concat(rows.stream(), Stream.of(Fields.EMPTY)).toList());
    }

    public DataTable withoutRow(int row) {
        List<Fields> rest = new ArrayList<>(rows);
        rest.remove(row);
        return new DataTable(isJson, columns, rest);
    }

    public DataTable withColumn(String name) {
        return new DataTable(
                isJson, Stream.concat(columns.stream(), Stream.of(name)).toList(), rows);
    }

    public DataTable withoutColumn(String name) {
        return new DataTable(
                isJson,
                columns.stream().filter(column -> !column.equals(name)).toList(),
                rows.stream().map(row -> row.without(name)).toList());
    }

    public DataTable renameColumn(String from, String to) {
        return new DataTable(
                isJson,
                columns.stream()
                        .map(column -> column.equals(from) ? to : column)
                        .toList(),
                rows.stream().map(row -> row.rename(from, to)).toList());
    }

    public String toText() {
        if (isJson) {
            List<String> lines = rows.stream().map(row -> "  " + row).toList();
            return lines.isEmpty() ? "[]" : "[\n" + String.join(",\n", lines) + "\n]";
        }
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(columns);
            rows.forEach(row -> csv.writeRecord(
                    columns.stream().map(column -> row.get(column).asText()).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().replaceFirst("\n\\z", "");
    }

    private static JsonNode valueOf(String text) {
        try {
            return MAPPER.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text);
        } catch (IOException plainText) {
            return Json.of(text);
        }
    }
}

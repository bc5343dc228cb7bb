package dev.soba.backend.sqlite;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.StoreFailure;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between JSON values and what SQLite stores. */
final class SqlValues {
    private static final ObjectMapper JSON = new ObjectMapper();

    private SqlValues() {}

    static String declarationOf(ColumnType type) {
        return switch (type) {
            case NUMBER -> "NUMERIC"; // Unlike REAL, it keeps 64-bit integers exact.
            case BOOLEAN -> "INTEGER";
            default -> "TEXT";
        };
    }

    /** The columns that a row has: relations live in a table of their own. */
    static List<Column> storedColumns(Table table) {
        List<Column> columns = table.allColumns();
        columns.removeIf(column -> column.type() == ColumnType.RELATION);
        return columns;
    }

    static @Nullable Object toSql(JsonNode value) {

        return switch (value.getNodeType()) {
            case NULL, MISSING -> null;
            case STRING -> value.textValue();
            case BOOLEAN -> value.booleanValue();
            case NUMBER ->
                value.isIntegralNumber() && value.canConvertToLong()
                        ? (Number) value.longValue()
                        : (Number) value.doubleValue();
            default -> value.toString();
        };
    }

    static ObjectNode recordOf(ResultSet row, List<Column> columns) throws SQLException {
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        int index = 1;
        for (Column column : columns) {
            boolean numeric = column.type() == ColumnType.NUMBER || column.type() == ColumnType.BOOLEAN;
            Object stored = numeric ? row.getObject(index) : row.getString(index);
            record.set(column.name(), toJson(stored, column.type()));
            index++;
        }
        return record;
    }

    static JsonNode toJson(@Nullable Object stored, ColumnType type) {
        if (stored == null) {
            return NullNode.getInstance();
        }
        if (stored instanceof Double number) {
            return StoredValues.number(number.doubleValue());
        }
        if (stored instanceof Number number) {
            return type == ColumnType.BOOLEAN
                    ? BooleanNode.valueOf(number.longValue() != 0)
                    : StoredValues.number(number.longValue());
        }
        return type.isScalar() ? TextNode.valueOf(stored.toString()) : parse(stored.toString());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException damage) {
            throw new StoreFailure(damage, false);
        }
    }
}

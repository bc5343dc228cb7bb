package dev.soba.backend.sqlite;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.store.ColumnType;
import dev.soba.backend.store.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between JSON values and what SQLite stores. */
final class SqlValues {
    private static final ObjectMapper JSON = new ObjectMapper();

    private SqlValues() {}

    static String declarationOf(ColumnType type) {
        return switch (type) {
            case NUMBER -> "NUMERIC"; // Unlike REAL, it keeps 64-bit integers exact.
            case BOOLEAN -> "INTEGER";
            case STRING, OBJECT, ARRAY -> "TEXT";
        };
    }

    static @Nullable Object toSql(JsonNode value) {
        if (value.isIntegralNumber() && value.canConvertToLong()) {
            return value.longValue();
        }
        return switch (value.getNodeType()) {
            case NULL -> null;
            case STRING -> value.textValue();
            case BOOLEAN -> value.booleanValue();
            case NUMBER -> value.doubleValue();
            default -> value.toString();
        };
    }

    /** Reads a row that has the table's columns in their order. */
    static ObjectNode recordOf(ResultSet row, Table table) throws SQLException {
        ObjectNode record = JSON.createObjectNode();
        int index = 1;
        for (Map.Entry<String, ColumnType> column : table.columns().entrySet()) {
            Object stored = row.getObject(index++);
            record.set(column.getKey(), stored == null ? NullNode.getInstance() : toJson(stored, column.getValue()));
        }
        return record;
    }

    private static JsonNode toJson(Object stored, ColumnType type) throws SQLException {
        if (stored instanceof Integer number) {
            return type == ColumnType.BOOLEAN ? BooleanNode.valueOf(number != 0) : IntNode.valueOf(number);
        }
        if (stored instanceof Long number) {
            return LongNode.valueOf(number);
        }
        if (stored instanceof Double number) {
            return DoubleNode.valueOf(number);
        }
        try {
            return type == ColumnType.STRING ? TextNode.valueOf(stored.toString()) : JSON.readTree(stored.toString());
        } catch (JsonProcessingException damage) {
            throw new SQLException("A stored value is not JSON", damage);
        }
    }
}

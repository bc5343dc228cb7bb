package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between JSON values and what SQLite stores. */
final class SqlValues {
    private SqlValues() {}

    static String declarationOf(ColumnType type) {
        return switch (type) {
            case NUMBER -> "NUMERIC"; // Unlike REAL, it keeps 64-bit integers exact.
            case BOOLEAN -> "INTEGER";
            default -> "TEXT";
        };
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
        return type.isScalar() ? TextNode.valueOf(stored.toString()) : Rows.parse(stored.toString());
    }

    /** A list of any length as one parameter, which keeps the statement's text the same. */
    static Sql list(JsonNode array) {
        return new Sql("(SELECT value FROM json_each(").value(array).add("))");
    }
}

package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** A statement in the making. Names go in quoted and values as parameters, so neither can become code. */
final class Sql {
    /** Numbers the rows by age. */
    static final String SEQUENCE = "_sequence";

    private final StringBuilder text = new StringBuilder(256);
    private final List<JsonNode> values = new ArrayList<>();

    Sql(String start) {
        text.append(start);
    }

    /** The prefix keeps users' tables apart from SQLite's and Soba's own. */
    static String tableName(String table) {
        return "data_" + table;
    }

    /** SQLite keeps two names for itself. No field's name starts with "_". */
    static String columnName(String field) {
        return field.equalsIgnoreCase("rowid") || field.equalsIgnoreCase("oid") ? "_" + field : field;
    }

    Sql add(String code) {
        text.append(code);
        return this;
    }

    Sql name(String name) {
        text.append('"').append(name.replace("\"", "\"\"")).append('"');
        return this;
    }

    Sql table(String name) {
        return name(tableName(name));
    }

    Sql column(String field) {
        return name(columnName(field));
    }

    Sql value(JsonNode value) {
        values.add(value);
        return add("?");
    }

    Sql value(String value) {
        return value(TextNode.valueOf(value));
    }

    Sql value(long value) {
        return value(LongNode.valueOf(value));
    }

    /** A list of any length as one parameter, which keeps the statement's text the same. */
    Sql list(JsonNode array) {
        return add("(SELECT value FROM json_each(").value(array).add("))");
    }

    Sql list(Collection<String> texts) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        texts.forEach(array::add);
        return list(array);
    }

    <T> Sql join(String separator, Collection<T> items, Consumer<T> addItem) {
        String before = "";
        for (T item : items) {
            add(before);
            addItem.accept(item);
            before = separator;
        }
        return this;
    }

    /** The same statement with other values. */
    Sql withValues(List<JsonNode> others) {
        Sql copy = new Sql(text());
        copy.values.addAll(others);
        return copy;
    }

    String text() {
        return text.toString();
    }

    void bind(PreparedStatement statement) throws SQLException {
        for (int index = 0; index < values.size(); index++) {
            statement.setObject(index + 1, SqlValues.toSql(values.get(index)));
        }
    }
}

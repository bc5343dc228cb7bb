package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** A statement in the making. Names go in quoted and values as parameters, so neither can become code. */
final class Sql {
    private final StringBuilder text = new StringBuilder();
    private final List<JsonNode> values = new ArrayList<>();

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    Sql(String start) {
        text.append(start);
    }

    Sql add(String code) {
        text.append(code);
        return this;
    }

    Sql name(String name) {
        return add('"' + name.replace("\"", "\"\"") + '"');
    }

    /** The prefix keeps users' tables apart from SQLite's and Soba's own. */
    Sql table(String name) {
        return name("data_" + name);
    }

    /** SQLite keeps two names for itself. No field's name starts with "_". */
    Sql column(String field) {
        return name(field.equalsIgnoreCase("rowid") || field.equalsIgnoreCase("oid") ? "_" + field : field);
    }

    Sql value(JsonNode value) {
        values.add(value);
        return add("?");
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

    /** Returns the number of rows that changed. */
    int execute(Connection connection) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(text.toString())) {
            bind(statement);
            return statement.executeUpdate();
        }
    }

    <T> List<T> query(Connection connection, RowReader<T> reader) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(text.toString())) {
            bind(statement);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> results = new ArrayList<>();
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
                return results;
            }
        }
    }

    private void bind(PreparedStatement statement) throws SQLException {
        for (int index = 0; index < values.size(); index++) {
            statement.setObject(index + 1, SqlValues.toSql(values.get(index)));
        }
    }
}

package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.Statements;
import dev.soba.backend.store.StoreFailure;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.core.Codes;
import org.sqlite.core.DB;

/** One connection, with its prepared statements. One thread uses it at a time. */
final class Link implements Statements {
    private static final int KEPT_STATEMENTS = 64;
    private static final String JAVA_FUNCTION = "soba_java";

    private final Connection connection;
    /** From the least recently used. A statement is taken out while it runs, so that queries can nest. */
    private final Map<String, PreparedStatement> statements = new LinkedHashMap<>();

    private final List<Callback> callbacks = new ArrayList<>();
    private @Nullable RuntimeException callbackFailure;

    private record Callback(ColumnType type, UnaryOperator<JsonNode> function) {}

    /** A write would have given two rows the same value in a unique index. */
    static final class Duplicate extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Duplicate(SQLException cause) {
            super(cause.getMessage(), cause);
        }

        RefusedException refusalIn(String table) {
            // SQLite's message ends in "failed: data_table.one, data_table.other)".
            String fields = String.valueOf(getMessage())
                    .replaceAll("^.*failed: |\\)$", "")
                    .replace(Naming.table(table) + ".", "");
            return Rows.duplicateIn(table, List.of(fields.split(", ")));
        }
    }

    Link(Connection connection) throws SQLException {
        this.connection = connection;
        org.sqlite.Function.create(connection, JAVA_FUNCTION, new JavaFunction());
    }

    /** Adds a call of Java code on the value of a column, for what SQLite cannot compute itself. */
    void addCall(Sql sql, ColumnType type, UnaryOperator<JsonNode> function, Runnable addColumn) {
        sql.add(JAVA_FUNCTION + "(").value(callbacks.size()).add(", ");
        callbacks.add(new Callback(type, function));
        addColumn.run();
        sql.add(")");
    }

    void forgetCalls() {
        callbacks.clear();
    }

    @Override
    public Sql list(Collection<String> texts) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        texts.forEach(array::add);
        return SqlValues.list(array);
    }

    @Override
    public String text(ResultSet row, int column) throws SQLException {
        return row.getString(column);
    }

    @Override
    public void forEach(Sql sql, RowAction action) {
        String text = sql.text();
        try {
            PreparedStatement kept = statements.remove(text);
            PreparedStatement statement = kept == null ? connection.prepareStatement(text) : kept;
            try {
                run(statement, sql, action);
            } catch (SQLException | RuntimeException failure) {
                statement.close();
                throw failure;
            }
            keep(text, statement);
        } catch (SQLException failure) {
            throw translated(failure);
        }
    }

    private static void run(PreparedStatement statement, Sql sql, RowAction action) throws SQLException {
        List<JsonNode> values = sql.values();
        for (int index = 0; index < values.size(); index++) {
            statement.setObject(index + 1, SqlValues.toSql(values.get(index)));
        }
        if (statement.execute()) {
            try (ResultSet rows = statement.getResultSet()) {
                while (rows.next()) {
                    action.take(rows);
                }
            }
        }
    }

    private void keep(String text, PreparedStatement statement) throws SQLException {
        PreparedStatement surplus = statements.put(text, statement);
        if (surplus == null && statements.size() > KEPT_STATEMENTS) {
            surplus = statements.remove(statements.keySet().iterator().next());
        }
        if (surplus != null) {
            surplus.close();
        }
    }

    /** Replaces the whole database in one transaction, which other connections then see. */
    void restoreFrom(Path file) {
        try {
            int code = connection.unwrap(SQLiteConnection.class).getDatabase().restore("main", file.toString(), null);
            if (code != Codes.SQLITE_OK) {
                throw DB.newSQLException(code, "The copy could not be restored");
            }
        } catch (SQLException failure) {
            throw translated(failure);
        }
    }

    private RuntimeException translated(SQLException failure) {
        RuntimeException fromJava = callbackFailure;
        callbackFailure = null;
        if (fromJava != null) {
            return fromJava;
        }
        if (failure instanceof SQLiteException known
                && known.getResultCode() == SQLiteErrorCode.SQLITE_CONSTRAINT_UNIQUE) {
            return new Duplicate(failure);
        }
        return new StoreFailure(failure, failure.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code);
    }

    private final class JavaFunction extends org.sqlite.Function {
        @Override
        protected void xFunc() throws SQLException {
            Callback callback = callbacks.get(value_int(0));
            try {
                JsonNode answer = callback.function().apply(SqlValues.toJson(argument(), callback.type()));
                if (answer.isNull()) {
                    result();
                } else if (answer.isNumber() || answer.isBoolean()) {
                    result(answer.asDouble());
                } else {
                    result(answer.isTextual() ? answer.asText() : answer.toString());
                }
            } catch (RuntimeException failure) {
                callbackFailure = failure;
                error("A filter failed");
            }
        }

        private @Nullable Object argument() throws SQLException {
            return switch (value_type(1)) {
                case Codes.SQLITE_NULL -> null;
                case Codes.SQLITE_INTEGER -> Long.valueOf(value_long(1));
                case Codes.SQLITE_FLOAT -> Double.valueOf(value_double(1));
                default -> value_text(1);
            };
        }
    }
}

package dev.soba.backend.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Runs statements on one connection. One thread uses it at a time. */
public interface Statements {
    /** Takes the row that a result is at. */
    interface RowAction {
        void take(ResultSet row) throws SQLException;
    }

    /** Makes a value of the row that a result is at. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** The action may run statements of its own. */
    void forEach(Sql sql, RowAction action);

    /** A subquery whose column {@code value} has these texts. They are one parameter, however many there are. */
    Sql list(Collection<String> texts);

    /** Reads a column that was given text as a value. */
    String text(ResultSet row, int column) throws SQLException;

    default void execute(String command) {
        execute(new Sql(command));
    }

    default void execute(Sql sql) {
        forEach(sql, row -> {});
    }

    default <T> List<T> query(Sql sql, RowReader<T> reader) {
        List<T> results = new ArrayList<>();
        forEach(sql, row -> results.add(reader.read(row)));
        return results;
    }

    default long number(Sql sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }
}

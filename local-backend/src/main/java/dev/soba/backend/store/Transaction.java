package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.UnaryOperator;

/** The changes of one write. It sees its own changes, and no other write alters what it has read. */
public interface Transaction extends Snapshot {
    /** Creates a table, or brings it to this shape. A new column gets its default in the records that exist. */
    void define(Table table);

    void drop(String table);

    /** Gives a table a free name. All that leads to it follows, even a pointer inside an array or object. */
    void renameTable(String from, String to);

    /** Gives a column another name, with its values, indexes and rules. */
    void renameColumn(String table, String from, String to);

    /**
     * Replaces the column of this one's name. Each value that is not empty passes through {@code convert}, where that of
     * a relation is the array of its ids. The records keep their times.
     */
    void convertColumn(String table, Column column, UnaryOperator<JsonNode> convert);

    /** Adds a record that has its id and times, and returns it with all columns. */
    ObjectNode insert(String table, ObjectNode record);

    /** Adds any number of records in little memory, and reports that as one change. A refusal names its row. */
    void load(Load load, Iterator<Load.Row> rows);

    /** Sets some fields of a record that this transaction has read, and returns the result. */
    ObjectNode update(String table, ObjectNode record, ObjectNode changes);

    /** Removes a record that this transaction has read, also from all relations. */
    void delete(String table, ObjectNode record);

    /** Removes all records, and reports that as one change. */
    void clear(String table);

    void relate(String table, String field, String id, Collection<String> targets);

    void unrelate(String table, String field, String id, Collection<String> targets);

    default void deleteAll(String table, Filter filter) {
        find(table, Query.where(filter)).forEach(record -> delete(table, record));
    }

    default void defineIfAbsent(Table table) {
        if (schema().table(table.name()).isEmpty()) {
            define(table);
        }
    }
}

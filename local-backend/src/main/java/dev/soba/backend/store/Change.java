package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.soba.backend.schema.Table;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Something that a write did.
 *
 * @param table its shape at that moment
 * @param before the record before, or a missing node
 * @param after the record afterwards, or a missing node
 */
public record Change(Kind kind, Table table, JsonNode before, JsonNode after) {
    /** The kinds of change. */
    public enum Kind {
        CREATE,
        SAVE,
        DELETE,
        /** Any record of the table may have changed. */
        RESET,
        /** The table was created, reshaped or dropped. */
        SCHEMA;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Change ofTable(Kind kind, Table table) {
        return new Change(kind, table, MissingNode.getInstance(), MissingNode.getInstance());
    }

    /** Says that the shapes and the records of these tables may all be different now. */
    public static List<Change> ofReplaced(Collection<Table> tables) {
        return tables.stream()
                .flatMap(table -> Stream.of(Kind.SCHEMA, Kind.RESET).map(kind -> ofTable(kind, table)))
                .toList();
    }

    /** The latest known state of the record. */
    public JsonNode record() {
        return after.isMissingNode() ? before : after;
    }
}

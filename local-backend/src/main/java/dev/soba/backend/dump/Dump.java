package dev.soba.backend.dump;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.transfer.WholeRecords;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** What is being exported, and where to. */
record Dump(Snapshot snapshot, boolean withRecords, Writer out) {
    List<Table> tables() {
        return snapshot.schema().visible().stream()
                .filter(table -> !table.name().equals(SystemTables.SESSION))
                .toList();
    }

    /** A pointer may name a table that nobody has written to yet. */
    boolean hasTargetOf(Column column) {
        return tables().stream().anyMatch(table -> table.name().equals(column.target()));
    }

    void forEachRecord(Table table, WholeRecords.Taker taker) throws IOException {
        if (withRecords) {
            WholeRecords.forEach(snapshot, table, Query.where(Filter.EVERYTHING), taker);
        }
    }

    boolean anyRecord(Table table, Filter filter) {
        return snapshot.first(table.name(), filter).isPresent();
    }

    static Filter isSet(String field, boolean set) {
        return new Filter.Comparison(field, Operator.EXISTS, BooleanNode.valueOf(set));
    }
}

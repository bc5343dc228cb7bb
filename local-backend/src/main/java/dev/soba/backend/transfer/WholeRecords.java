package dev.soba.backend.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Records with their relations, each as an array of ids. */
public final class WholeRecords {
    /** What is done with each record. */
    public interface Taker {
        void take(ObjectNode record) throws IOException;
    }

    private WholeRecords() {}

    public static void forEach(Snapshot snapshot, Table table, Query query, Taker taker) throws IOException {
        List<Column> relations = table.columns().stream()
                .filter(column -> column.type() == ColumnType.RELATION)
                .toList();
        try {
            snapshot.forEach(table.name(), query, record -> {
                relations.forEach(relation -> snapshot.related(table.name(), relation.name(), Managed.idOf(record))
                        .forEach(record.putArray(relation.name())::add));
                try {
                    taker.take(record);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }
}

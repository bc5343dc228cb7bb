package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.store.Load;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Inserts many rows with each statement, as a call into SQLite costs more than a row does. */
final class BulkInsert {
    private static final int VALUES_AT_ONCE = 1000;

    private final Link link;
    private final Load load;
    private final List<JsonNode> shared;

    BulkInsert(Link link, Load load) {
        this.link = link;
        this.load = load;
        shared = load.shared().valueStream().toList();
    }

    void run(Iterator<Load.Row> rows) {
        int size = Math.max(1, VALUES_AT_ONCE / load.fields().size());
        Sql statement = statementFor(size);
        List<Load.Row> batch = new ArrayList<>(size);
        while (rows.hasNext()) {
            batch.add(rows.next());
            if (batch.size() == size) {
                insert(statement, batch);
                batch.clear();
            }
        }
        if (!batch.isEmpty()) {
            insert(statementFor(batch.size()), batch);
        }
    }

    private void insert(Sql statement, List<Load.Row> rows) {
        List<JsonNode> values =
                new ArrayList<>(shared.size() + rows.size() * load.fields().size());
        values.addAll(shared);
        rows.forEach(row -> values.addAll(row.values()));
        try {
            link.execute(statement.withValues(values));
        } catch (Link.Duplicate duplicate) {
            int accepted = link.query(new Sql("SELECT changes()"), row -> row.getInt(1))
                    .get(0);
            throw duplicate
                    .refusalIn(load.table())
                    .at("Row " + rows.get(accepted).number());
        }
    }

    /** The shared values come first and by number, so that each is bound once. */
    private Sql statementFor(int rows) {
        List<String> fields = Stream.concat(
                        load.shared().propertyStream().map(Map.Entry::getKey), load.fields().stream())
                .toList();
        String row = IntStream.range(0, fields.size())
                .mapToObj(index -> index < shared.size() ? "?" + (index + 1) : "?")
                .collect(Collectors.joining(",", "(", ")"));
        // A failure undoes the whole transaction, so OR FAIL spares SQLite a journal for each statement.
        Sql sql =
                new Sql("INSERT OR FAIL INTO ").name(Naming.table(load.table())).add(" (");
        return sql.join(", ", fields, field -> sql.name(Naming.column(field)))
                .add(") VALUES ")
                .join(",", Collections.nCopies(rows, row), sql::add);
    }
}

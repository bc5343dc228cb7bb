package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.store.ManagedFields;
import dev.soba.backend.store.Names;
import dev.soba.backend.store.Page;
import dev.soba.backend.store.Query;
import dev.soba.backend.store.RefusedException;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.store.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps tables in a folder that no other store can open meanwhile. */
public final class SqliteStore implements Store {
    private final Database database;
    private final ManagedFields managed;
    /** Changed only after a commit, so that no reader asks for a column that its snapshot lacks. */
    private final Map<String, Table> tables;

    private SqliteStore(Database database, Clock clock) {
        this.database = database;
        managed = new ManagedFields(clock);
        tables = new ConcurrentHashMap<>(database.write(Schema::load));
    }

    public static Store open(Path folder, Clock clock) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Database database = Database.open(folder);
        try {
            return new SqliteStore(database, clock);
        } catch (RefusedException | StoreFailure failure) {
            database.close();
            throw new IOException(
                    "The data in %s cannot be opened. %s".formatted(folder, failure.getMessage()), failure);
        }
    }

    @Override
    public synchronized ObjectNode create(String name, ObjectNode values) {
        ObjectNode fields = managed.forCreate(values);
        Table table =
                table(name).orElseGet(() -> Table.create(name, tables.keySet())).grownFor(fields);
        ObjectNode record =
                database.write(connection -> rowsOf(connection, table).insert(fields));
        tables.put(name, table);
        return record;
    }

    @Override
    public Optional<ObjectNode> get(String name, String id) {
        return table(name).flatMap(table -> database.read(connection -> new Rows(connection, table).find(id)));
    }

    @Override
    public Page list(String name, Query query) {
        return table(name)
                .map(table -> database.read(connection -> page(new Rows(connection, table), query)))
                .orElseGet(() -> new Page(List.of(), query.counts() ? OptionalLong.of(0) : OptionalLong.empty()));
    }

    @Override
    public synchronized Optional<ObjectNode> update(String name, String id, ObjectNode values) {
        ObjectNode changes = managed.forUpdate(values);
        return table(name).filter(table -> get(name, id).isPresent()).map(present -> {
            Table table = present.grownFor(changes);
            ObjectNode record =
                    database.write(connection -> rowsOf(connection, table).update(id, changes));
            tables.put(name, table);
            return record;
        });
    }

    @Override
    public synchronized boolean delete(String name, String id) {
        return table(name)
                .map(table -> database.write(connection -> new Rows(connection, table).delete(id)))
                .orElse(false);
    }

    @Override
    public synchronized void close() {
        database.close();
    }

    private Optional<Table> table(String name) {
        Names.checkTable(name);
        return Optional.ofNullable(tables.get(name));
    }

    /** The rows of a table, after giving it the shape that a write needs. */
    private Rows rowsOf(Connection connection, Table table) throws SQLException {
        Table stored = tables.get(table.name());
        if (stored == null) {
            Schema.create(connection, table);
        } else {
            Schema.addColumns(connection, stored, table);
        }
        return new Rows(connection, table);
    }

    private static Page page(Rows rows, Query query) throws SQLException {
        return new Page(
                rows.list(query), query.counts() ? OptionalLong.of(rows.count(query.filter())) : OptionalLong.empty());
    }
}

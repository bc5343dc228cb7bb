package dev.soba.backend.schema;

import dev.soba.backend.refusal.Reason;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All tables of a store, by name, oldest first. */
public record Schema(Map<String, Table> tables) {
    public static final Schema EMPTY = new Schema(Map.of());

    private static final int MOST_TABLES = 1000;

    public Schema {
        tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
        if (tables.size() > MOST_TABLES) {
            throw Reason.INVALID_SCHEMA.because(
                    "There would be more than the limit of %d tables.".formatted(MOST_TABLES));
        }
    }

    public Optional<Table> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    public Table require(String name) {
        return table(name).orElseThrow(() -> Reason.INVALID_TABLE.because("There is no table “%s”.".formatted(name)));
    }

    /** The tables that callers can reach: all but those that the backend keeps for itself. */
    public List<Table> visible() {
        return tables.values().stream()
                .filter(table -> !SystemTables.isHidden(table.name()))
                .toList();
    }

    public Schema with(Table table) {
        Map<String, Table> changed = new LinkedHashMap<>(tables);
        changed.put(table.name(), table);
        return new Schema(changed);
    }

    /** The table keeps its place, and the pointers and relations of all tables follow it. */
    public Schema withTableRenamed(String from, String to) {
        Map<String, Table> changed = new LinkedHashMap<>();
        tables.values().stream()
                .map(table -> table.withTableRenamed(from, to))
                .forEach(table -> changed.put(table.name(), table));
        return new Schema(changed);
    }

    public Schema without(String name) {
        Map<String, Table> changed = new LinkedHashMap<>(tables);
        changed.remove(name);
        return new Schema(changed);
    }
}

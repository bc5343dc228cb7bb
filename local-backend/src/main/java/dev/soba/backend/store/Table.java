package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The shape of a table: its columns in the order in which they were added, the managed ones first. */
public record Table(String name, Map<String, ColumnType> columns) {
    private static final int MOST_COLUMNS = 500;

    public Table {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    /** A table with only the managed fields, if its name may stand beside those of the other tables. */
    public static Table create(String name, Collection<String> others) {
        Names.checkNew("table", name, others);
        Map<String, ColumnType> columns = new LinkedHashMap<>();
        ManagedFields.NAMES.forEach(field -> columns.put(field, ColumnType.STRING));
        return new Table(name, columns);
    }

    /** This table with a column for each new field of a write. A null says nothing of a type, so it adds none. */
    public Table grownFor(ObjectNode values) {
        Map<String, ColumnType> grown = new LinkedHashMap<>(columns);
        for (Map.Entry<String, JsonNode> field : values.properties()) {
            if (field.getValue().isNull()) {
                continue;
            }
            ColumnType type = grown.get(field.getKey());
            if (type == null) {
                Names.checkNew("field", field.getKey(), grown.keySet());
                type = ColumnType.of(field.getValue());
                grown.put(field.getKey(), type);
            }
            type.check(field.getKey(), field.getValue());
            if (grown.size() > MOST_COLUMNS) {
                throw new RefusedException(
                        "The table “%s” would have more than the limit of %d fields.".formatted(name, MOST_COLUMNS));
            }
        }
        return grown.size() == columns.size() ? this : new Table(name, grown);
    }
}

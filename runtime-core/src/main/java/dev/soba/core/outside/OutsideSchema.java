package dev.soba.core.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.Optional;

/** The tables of an outside backend. The project keeps a copy, so that editing needs no network. */
public record OutsideSchema(List<OutsideTable> tables) {
    public static final OutsideSchema EMPTY = new OutsideSchema(List.of());

    private static final String TABLES = "collections";

    public OutsideSchema {
        tables = List.copyOf(tables);
    }

    public static OutsideSchema read(JsonNode stored) {
        return new OutsideSchema(stored.path(TABLES)
                .valueStream()
                .map(table -> OutsideTable.read(Fields.of(table)))
                .toList());
    }

    public Optional<OutsideTable> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public JsonNode toJson() {
        return Fields.EMPTY
                .with(
                        TABLES,
                        Json.array(tables.stream()
                                .map(table -> table.toFields().toJson())
                                .toList()))
                .toJson();
    }

    /** In the terms of the local backend. A field that only the service sets also has {@code readOnly}, and {@code searched} can be false. */
    public SchemaCache toCache() {
        ObjectNode cache = JsonNodeFactory.instance.objectNode();
        for (OutsideTable table : tables) {
            ObjectNode columns = cache.putObject(table.name());
            for (OutsideField field : table.fields()) {
                ObjectNode column =
                        columns.putObject(field.name()).put("type", field.kind().columnType());
                field.relationTarget().ifPresent(target -> column.put("targetClass", target));
                if (!field.kind().isSearched()) {
                    column.put("searched", false);
                }
                if (field.isReadOnly()) {
                    column.put("readOnly", true);
                }
            }
            table.aliases().keySet().forEach(alias -> columns.putObject(alias).put("type", "Date"));
        }
        return new SchemaCache(Fields.of(cache));
    }
}

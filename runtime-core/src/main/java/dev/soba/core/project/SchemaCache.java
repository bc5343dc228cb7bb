package dev.soba.core.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Set;

/**
 * What a project remembers of its backend's tables. Ports follow it, and the runtime encodes records by it.
 *
 * @param tables for each table, its fields as {@code {type, targetClass}} by name
 */
public record SchemaCache(Fields tables) {
    public static final SchemaCache EMPTY = new SchemaCache(Fields.EMPTY);

    private static final String OWN = "dbCollections";
    private static final String SYSTEM = "systemCollections";
    private static final List<String> PROPERTIES = List.of("schema", "properties");

    public static SchemaCache of(Project project) {
        ObjectNode tables = JsonNodeFactory.instance.objectNode();
        for (String key : List.of(OWN, SYSTEM)) {
            for (JsonNode entry : project.metadata().get(key)) {
                tables.set(
                        entry.path("name").asText(),
                        Fields.of(Fields.of(entry).at(PROPERTIES)).toJson());
            }
        }
        return new SchemaCache(Fields.of(tables));
    }

    public Set<String> names() {
        return tables.keys();
    }

    public Fields fieldsOf(String table) {
        return tables.fields(table);
    }

    /** The fields that a search looks in. */
    public List<String> textFieldsOf(String table) {
        Fields fields = fieldsOf(table);
        return fields.keys().stream()
                .filter(name -> !name.matches("id|objectId|password")
                        && fields.get(name).path("type").asText().equals("String")
                        && fields.get(name).path("searched").asBoolean(true))
                .toList();
    }

    /**
     * Follows a backend from one look at it to the next. Only a table or field that was seen to vanish is dropped: one
     * that the backend never had came with the project, whose wires depend on it.
     */
    public SchemaCache following(SchemaCache before, SchemaCache now) {
        Fields next = without(before.names().stream()
                        .filter(name -> !now.tables.has(name))
                        .toList())
                .tables;
        for (String table : now.names()) {
            Fields fields = next.fields(table);
            Fields present = now.fieldsOf(table);
            for (String field : before.fieldsOf(table).keys()) {
                fields = present.has(field) ? fields : fields.without(field);
            }
            for (String field : present.keys()) {
                fields = fields.with(field, present.get(field));
            }
            next = next.with(table, fields);
        }
        return new SchemaCache(next);
    }

    public SchemaCache without(List<String> dropped) {
        return new SchemaCache(tables.only(
                names().stream().filter(name -> !dropped.contains(name)).toList()));
    }

    /** Whatever else the project's entries hold stays. */
    public Project storeIn(Project project) {
        return project.withExtras(project.extras().update("metadata", metadata -> store(store(metadata, OWN), SYSTEM)));
    }

    private Fields store(Fields metadata, String key) {
        List<JsonNode> entries = names().stream()
                .filter(name -> name.startsWith("_") == key.equals(SYSTEM))
                .map(name -> entryOf(name, metadata.get(key)))
                .toList();
        return entries.isEmpty() && !metadata.has(key) ? metadata : metadata.with(key, Json.array(entries));
    }

    private JsonNode entryOf(String name, JsonNode stored) {
        return stored.valueStream()
                .filter(entry -> entry.path("name").asText().equals(name))
                .findFirst()
                .map(Fields::of)
                .orElseGet(() -> Fields.EMPTY.with("name", name))
                .withAt(PROPERTIES, fieldsOf(name).toJson())
                .toJson();
    }
}

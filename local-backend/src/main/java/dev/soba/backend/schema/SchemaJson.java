package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Tables as JSON: in the form of {@code /api/_schema}, which is also the stored one, and as Parse's class schemas. */
public final class SchemaJson {
    private static final String NAME = "name";
    private static final String TYPE = "type";
    private static final String TARGET = "targetClass";
    private static final String REQUIRED = "required";
    private static final String UNIQUE = "unique";
    private static final String DEFAULT = "defaultValue";
    private static final String COLUMNS = "columns";
    private static final String FIELDS = "fields";
    private static final String INDEXES = "indexes";
    private static final String RULES = "rules";
    private static final String PERMISSIONS = "classLevelPermissions";

    private SchemaJson() {}

    public static ObjectNode write(Collection<Table> tables) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        tables.stream().map(SchemaJson::write).forEach(json.putArray("tables")::add);
        return json;
    }

    public static ObjectNode write(Table table) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put(NAME, table.name());
        ArrayNode columns = json.putArray(COLUMNS);
        table.columns().forEach(column -> describe(column, columns.addObject().put(NAME, column.name())));
        ArrayNode indexes = json.putArray(INDEXES);
        for (Index index : table.indexes()) {
            ObjectNode written = indexes.addObject().put(NAME, index.name()).put(UNIQUE, index.unique());
            index.fields().forEach(written.putArray(FIELDS)::add);
        }
        table.rules().ifPresent(rules -> json.set(RULES, RulesJson.write(rules)));
        return json;
    }

    public static ObjectNode toParse(Table table) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put(Typed.CLASS_NAME, table.name());
        ObjectNode fields = json.putObject(FIELDS);
        table.allColumns().forEach(column -> describe(column, fields.putObject(column.name())));
        fields.putObject(Managed.ACL).put(TYPE, Managed.ACL);
        table.rules().ifPresent(rules -> json.set(PERMISSIONS, RulesJson.write(rules)));
        ObjectNode indexes = json.putObject(INDEXES);
        for (Index index : table.indexes()) {
            ObjectNode written = indexes.putObject(index.name());
            index.fields().forEach(field -> written.put(field, 1));
        }
        return json;
    }

    private static void describe(Column column, ObjectNode json) {
        json.put(TYPE, column.type().id());
        if (column.type().hasTarget()) {
            json.put(TARGET, column.target());
        }
        if (column.required()) {
            json.put(REQUIRED, true);
        }
        if (column.unique()) {
            json.put(UNIQUE, true);
        }
        if (!column.defaultValue().isNull()) {
            json.set(DEFAULT, column.defaultValue());
        }
    }

    public static Table read(JsonNode json) {
        return merge(Table.named(json.path(NAME).asText()), json);
    }

    /** The table with the columns, indexes and rules of a description added. */
    public static Table merge(Table table, JsonNode json) {
        Table merged = table;
        for (JsonNode column : json.path(COLUMNS)) {
            merged = withColumn(merged, column.path(NAME).asText(), column);
        }
        for (JsonNode index : json.path(INDEXES)) {
            List<String> fields =
                    index.path(FIELDS).valueStream().map(JsonNode::asText).toList();
            merged = merged.with(new Index(
                    index.path(NAME).asText(String.join("_", fields)),
                    fields,
                    index.path(UNIQUE).asBoolean()));
        }
        return json.hasNonNull(RULES) ? merged.with(RulesJson.read(json.path(RULES))) : merged;
    }

    /** The table with the changes of a Parse class schema, where {@code {"__op": "Delete"}} removes. */
    public static Table mergeParse(Table table, JsonNode json) {
        Table merged = table;
        for (Map.Entry<String, JsonNode> field : json.path(FIELDS).properties()) {
            merged = removes(field.getValue())
                    ? merged.withoutColumn(field.getKey())
                    : withColumn(merged, field.getKey(), field.getValue());
        }
        for (Map.Entry<String, JsonNode> index : json.path(INDEXES).properties()) {
            List<String> fields = index.getValue()
                    .propertyStream()
                    .map(field -> fieldOfMongo(field.getKey()))
                    .toList();
            if (removes(index.getValue())) {
                merged = merged.withoutIndex(index.getKey());
            } else if (!fields.equals(List.of(Managed.ID))) {
                merged = merged.with(new Index(index.getKey(), fields, false));
            }
        }
        return json.hasNonNull(PERMISSIONS) ? merged.with(RulesJson.read(json.path(PERMISSIONS))) : merged;
    }

    /** A Parse Server on MongoDB lists its indexes under the names that it stores. */
    private static String fieldOfMongo(String name) {
        return switch (name) {
            case "_id" -> Managed.ID;
            case "_created_at" -> Managed.CREATED_AT;
            case "_updated_at" -> Managed.UPDATED_AT;
            default -> name.replaceFirst("^_p_", "");
        };
    }

    private static boolean removes(JsonNode change) {
        return change.path("__op").asText().equals("Delete");
    }

    /** Settings that the description leaves out stay as they are. */
    private static Table withColumn(Table table, String name, JsonNode json) {
        if (Managed.includes(name) || SystemTables.isSecret(table.name(), name)) {
            return table;
        }
        Column bare = Column.of(
                name,
                ColumnType.withId(json.path(TYPE).asText()),
                json.path(TARGET).asText(""));
        Column present = table.column(name).filter(bare::holdsSameAs).orElse(bare);
        JsonNode defaultValue = json.has(DEFAULT) ? json.get(DEFAULT) : json.path("default");
        return table.with(bare.withRequired(json.path(REQUIRED).asBoolean(present.required()))
                .withUnique(json.path(UNIQUE).asBoolean(present.unique()))
                .withDefault(defaultValue.isMissingNode() ? present.defaultValue() : defaultValue));
    }
}

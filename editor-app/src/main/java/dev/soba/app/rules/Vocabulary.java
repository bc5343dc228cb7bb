package dev.soba.app.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.project.SchemaCache;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What rules can speak of.
 *
 * @param relations the relations that can hold the records being filtered
 */
public record Vocabulary(Map<String, FieldType> fields, List<Relation> relations) {
    /** A Relation field of some table. */
    public record Relation(String table, String field) {
        String title() {
            return "In " + table + "." + field;
        }
    }

    public static Vocabulary ofTable(SchemaCache schema, String table) {
        Map<String, FieldType> fields = new LinkedHashMap<>();
        Map<String, FieldType> managed = new LinkedHashMap<>();
        managed.put("createdAt", FieldType.DATE);
        managed.put("updatedAt", FieldType.DATE);
        managed.put("objectId", FieldType.TEXT);
        schema.fieldsOf(table).forEach((name, field) -> {
            boolean isHidden = name.equals("ACL") || (table.equals("_User") && name.equals("password"));
            if (!isRelation(field) && !isHidden && !managed.containsKey(name)) {
                fields.put(name, FieldType.fromSchema(field.path("type").asText()));
            }
        });
        fields.putAll(managed);
        List<Relation> relations = new ArrayList<>();
        schema.names()
                .forEach(owner -> schema.fieldsOf(owner).forEach((name, field) -> {
                    if (isRelation(field) && field.path("targetClass").asText().equals(table)) {
                        relations.add(new Relation(owner, name));
                    }
                }));
        return new Vocabulary(fields, relations);
    }

    FieldType typeOf(String field) {
        return fields.getOrDefault(field, FieldType.ANY);
    }

    private static boolean isRelation(JsonNode field) {
        return field.path("type").asText().equals("Relation");
    }
}

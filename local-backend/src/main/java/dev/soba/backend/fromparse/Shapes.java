package dev.soba.backend.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.RulesJson;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns Parse's class schemas into tables, part by part, so that one refused part costs no other. */
record Shapes(Notes notes) {
    private static final String FIELDS = "fields";
    private static final String TYPE = "type";

    /** The backend has no such types, but an object field holds their values as they are. */
    private static final Set<String> KEPT_AS_OBJECTS = Set.of("Polygon", "Bytes");

    static String nameOf(JsonNode schema) {
        return schema.path(Typed.CLASS_NAME).asText();
    }

    /** All but those that Parse keeps for itself. */
    static List<String> classesOfTheApp(List<JsonNode> schemas) {
        return schemas.stream()
                .map(Shapes::nameOf)
                .filter(name -> !name.equals(SystemTables.SESSION) && !SystemTables.isHidden(name))
                .toList();
    }

    /** The tables that can be made beside the present ones. What those have already stays as it is. */
    List<Table> tablesFor(List<JsonNode> schemas, Collection<Table> present) {
        notes.put(
                "Passwords",
                "Parse does not give them out. Users get in again by asking for a password reset by e-mail.");
        Map<String, Table> known = new HashMap<>();
        present.forEach(table -> known.put(table.name(), table));
        List<Table> tables = new ArrayList<>();
        for (JsonNode schema : schemas) {
            String name = nameOf(schema);
            if (name.equals(SystemTables.SESSION)) {
                notes.put(name, "Sessions are not copied, so everybody logs in again.");
            } else if (SystemTables.isHidden(name)) {
                notes.put(name, "The class is not copied. It serves a part of Parse that the local backend lacks.");
            } else {
                try {
                    if (!known.containsKey(name)) {
                        Names.checkNewTable(name, known.keySet());
                    }
                    Table table = shaped(known.getOrDefault(name, Table.named(name)), schema);
                    known.put(name, table);
                    tables.add(table);
                } catch (RefusedException refusal) {
                    notes.put(name, "The class is not copied. " + refusal.getMessage());
                }
            }
        }
        notes.put(
                "Cloud code",
                "Code, jobs and settings on the server stay there. The project's own cloud functions run as workflows.");
        return tables;
    }

    private Table shaped(Table start, JsonNode schema) {
        Table table = start;
        for (Map.Entry<String, JsonNode> field : schema.path(FIELDS).properties()) {
            table = withField(table, field.getKey(), field.getValue());
        }
        for (Map.Entry<String, JsonNode> index : schema.path("indexes").properties()) {
            table = withIndex(table, index.getKey(), index.getValue());
        }
        return withRules(table, schema.path("classLevelPermissions"));
    }

    private Table withField(Table table, String name, JsonNode given) {
        String place = table.name() + "." + name;
        ObjectNode field = JsonNodeFactory.instance.objectNode();
        given.forEachEntry(field::set);
        String type = field.path(TYPE).asText();
        if (KEPT_AS_OBJECTS.contains(type)) {
            field.put(TYPE, ColumnType.OBJECT.id());
            notes.put(place, "The local backend has no type %s, so the values are kept as objects.".formatted(type));
        }
        try {
            Table merged = merged(table, FIELDS, name, field);
            return table.column(name).isPresent() ? table : merged;
        } catch (RefusedException refusal) {
            if (field.remove("defaultValue") != null) {
                notes.put(place, "The default value is not copied. " + refusal.getMessage());
                return withField(table, name, field);
            }
            notes.put(place, "The field is not copied. " + refusal.getMessage());
            return table;
        }
    }

    private Table withIndex(Table table, String name, JsonNode fields) {
        try {
            return table.indexes().stream().anyMatch(index -> index.name().equals(name))
                    ? table
                    : merged(table, "indexes", name, fields);
        } catch (RefusedException refusal) {
            notes.put(table.name(), "The index “%s” is not copied. %s".formatted(name, refusal.getMessage()));
            return table;
        }
    }

    private static Table merged(Table table, String section, String name, JsonNode part) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putObject(section).set(name, part);
        return SchemaJson.mergeParse(table, schema);
    }

    private Table withRules(Table table, JsonNode permissions) {
        if (!permissions.isObject()) {
            return table;
        }
        Table ruled;
        try {
            Rules rules = RulesJson.read(permissions);
            ruled = table.with(table.name().equals(SystemTables.USER) ? hidingEmail(rules) : rules);
        } catch (RefusedException refusal) {
            notes.put(
                    table.name(),
                    "The permissions are not copied, so the table is closed until you set its rules. "
                            + refusal.getMessage());
            ruled = table.with(Rules.CLOSED);
        }
        if (table.rules().isPresent() && !table.rules().equals(ruled.rules())) {
            notes.put(table.name(), "The table keeps the access rules that it had, which differ from those in Parse.");
            return table;
        }
        return ruled;
    }

    /** Parse hides users' addresses through a setting of the server, which its schema does not show. */
    private static Rules hidingEmail(Rules rules) {
        Map<String, List<String>> hidden = new HashMap<>(rules.protectedFields());
        hidden.put(
                Rules.EVERYONE,
                Stream.concat(hidden.getOrDefault(Rules.EVERYONE, List.of()).stream(), Stream.of(SystemTables.EMAIL))
                        .distinct()
                        .toList());
        return new Rules(rules.grants(), hidden);
    }
}

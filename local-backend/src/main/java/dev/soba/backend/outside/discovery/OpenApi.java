package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the tables in an OpenAPI 2 or 3 document: the paths whose GET gives a list of objects. */
record OpenApi(JsonNode document) {
    /** Ends references that go round in circles. */
    private static final int DEEPEST = 8;

    /**
     * @param listPath such as {@code /api/{table}}
     * @param dataPath the dotted path to the list in an answer
     */
    List<OutsideTable> tables(String listPath, String dataPath) {
        String[] around = listPath.replaceFirst("\\?.*", "").split("\\{table}", -1);
        Pattern list = Pattern.compile("[^{]*" + Pattern.quote(around[0]) + "([^/{]+)"
                + Pattern.quote(around.length > 1 ? around[1] : "") + "/?");
        Map<String, OutsideTable> tables = new LinkedHashMap<>();
        document.path("paths").forEachEntry((path, methods) -> {
            Matcher name = list.matcher(path);
            List<OutsideField> fields =
                    name.matches() ? fieldsOf(rowOf(methods.at("/get/responses/200"), dataPath)) : List.of();
            if (!fields.isEmpty()) {
                String key = Stream.of("id", "_id", "uuid")
                        .filter(usual ->
                                fields.stream().anyMatch(field -> field.name().equals(usual)))
                        .findFirst()
                        .orElse("");
                tables.putIfAbsent(name.group(1), new OutsideTable(name.group(1), key, fields));
            }
        });
        return List.copyOf(tables.values());
    }

    private JsonNode rowOf(JsonNode response, String dataPath) {
        JsonNode schema = resolved(response).findPath("schema");
        for (String step : dataPath.split("\\.", -1)) {
            schema = step.isEmpty()
                    ? schema
                    : partsOf(schema).stream()
                            .map(part -> part.path("properties").path(step))
                            .filter(JsonNode::isObject)
                            .findFirst()
                            .orElse(Json.MISSING);
        }
        return resolved(schema).path("items");
    }

    private List<OutsideField> fieldsOf(JsonNode row) {
        List<JsonNode> parts = partsOf(row);
        List<String> required = parts.stream()
                .flatMap(part -> Service.texts(part.path("required")).stream())
                .toList();
        Map<String, OutsideField> fields = new LinkedHashMap<>();
        parts.forEach(part -> part.path("properties").forEachEntry((name, property) -> {
            JsonNode about = resolved(property);
            boolean isReadOnly = property.path("readOnly").asBoolean()
                    || about.path("readOnly").asBoolean();
            fields.put(
                    name,
                    Service.field(name, kindOf(about), about.path("format").asText(typeOf(about)))
                            .with("required", required.contains(name) && !isReadOnly)
                            .with("readOnly", isReadOnly)
                            .withEnumValues(Service.texts(about.path("enum"))));
        }));
        return List.copyOf(fields.values());
    }

    /** A schema, and those that it takes in through {@code allOf}. */
    private List<JsonNode> partsOf(JsonNode schema) {
        List<JsonNode> parts = new ArrayList<>(List.of(resolved(schema)));
        for (int index = 0; index < parts.size() && index < DEEPEST * DEEPEST; index++) {
            parts.get(index).path("allOf").forEach(part -> parts.add(resolved(part)));
        }
        return parts;
    }

    /** Follows references within the document, and takes “this or null” for this. */
    private JsonNode resolved(JsonNode schema) {
        JsonNode found = schema;
        for (int depth = 0; depth < DEEPEST; depth++) {
            String reference = found.path("$ref").asText();
            List<JsonNode> options = found.path("anyOf")
                    .valueStream()
                    .filter(option -> !option.path("type").asText().equals("null"))
                    .toList();
            if (reference.startsWith("#/")) {
                found = document.at(reference.substring(1));
            } else if (options.size() == 1) {
                found = options.get(0);
            }
        }
        return found;
    }

    private static String typeOf(JsonNode schema) {
        JsonNode type = schema.path("type");
        return Service.texts(type).stream()
                .filter(each -> !each.equals("null"))
                .findFirst()
                .orElse(type.asText());
    }

    static FieldKind kindOf(JsonNode schema) {
        String type = typeOf(schema);
        if (!type.equals("string")) {
            return type.equals("object") || schema.has("properties") ? FieldKind.JSON : FieldKind.named(type);
        }
        String format = schema.path("format").asText();
        return switch (format) {
            case "date-time" -> FieldKind.DATETIME;
            case "uri" -> FieldKind.URL;
            case "date", "time", "uuid", "email", "password" -> FieldKind.named(format);
            default -> schema.has("enum") ? FieldKind.ENUM : FieldKind.STRING;
        };
    }
}

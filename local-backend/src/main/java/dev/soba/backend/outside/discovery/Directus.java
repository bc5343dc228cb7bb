package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class Directus extends Service {
    private static final Set<String> SET_BY_DIRECTUS =
            Set.of("date-created", "date-updated", "user-created", "user-updated");
    private static final Set<String> TO_MANY = Set.of("o2m", "m2m", "m2a", "files", "translations");

    Directus(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    @Override
    boolean answers() throws IOException {
        return client.get(backend.url() + "/server/ping", Map.of()).text().equals("pong");
    }

    @Override
    String dataPath() {
        return "/items/any";
    }

    @Override
    String secretNeeded() {
        return "the static token of an administrator";
    }

    @Override
    Rights rightsOfApp() throws IOException {
        if (backend.key().isEmpty()) {
            return Rights.ORDINARY;
        }
        Reply policies = asApp("/policies/me/globals");
        if (policies.status() == 401) {
            return Rights.REFUSED;
        }
        // Before version 11, the role had the flag.
        JsonNode rights = policies.isOk()
                ? policies.json()
                : asApp("/users/me?fields=role.admin_access").json();
        return rights.findPath("admin_access").asBoolean() ? Rights.ADMIN : Rights.ORDINARY;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        JsonNode relations = read("/relations").path("data");
        Map<String, List<JsonNode>> byCollection = read("/fields")
                .path("data")
                .valueStream()
                .collect(Collectors.groupingBy(field -> field.path("collection").asText()));
        List<OutsideTable> tables = new ArrayList<>();
        byCollection.forEach((name, fields) -> tables.add(table(
                name,
                fields.stream()
                        .filter(Directus::isKey)
                        .map(field -> field.path("field").asText())
                        .findFirst()
                        .orElse(""),
                fields.stream()
                        .flatMap(field -> fieldOf(field, relations).stream())
                        .toList(),
                name.startsWith("directus_"))));
        return tables;
    }

    private static boolean isKey(JsonNode field) {
        return field.at("/schema/is_primary_key").asBoolean();
    }

    /** Empty for dividers, groups and other fields that hold nothing. */
    private static Optional<OutsideField> fieldOf(JsonNode field, JsonNode relations) {
        String name = field.path("field").asText();
        String type = field.path("type").asText();
        List<String> special = texts(field.at("/meta/special"));
        JsonNode column = field.path("schema");
        if (type.equals("alias")) {
            return relationOf(field, relations, "/related_collection", "/meta/one_field")
                    .filter(relation -> special.stream().anyMatch(TO_MANY::contains))
                    .map(relation -> field(name, FieldKind.RELATION_MANY, type)
                            .with("relationTarget", relation.path("collection").asText()));
        }
        String target = relationOf(field, relations, "/collection", "/field")
                .filter(relation -> !isKey(field))
                .map(relation -> relation.path("related_collection").asText(""))
                .orElse("");
        List<String> choices = field.at("/meta/options/choices")
                .valueStream()
                .map(choice -> choice.path("value").asText())
                .toList();
        FieldKind kind = kindOf(type, target, !choices.isEmpty());
        boolean isAutomatic =
                column.path("is_generated").asBoolean() || special.stream().anyMatch(SET_BY_DIRECTUS::contains);
        boolean isFilled = isAutomatic
                || column.path("has_auto_increment").asBoolean()
                || column.hasNonNull("default_value")
                || special.contains("uuid");
        return Optional.of(field(name, kind, type)
                .with(
                        "required",
                        !isFilled
                                && (field.at("/meta/required").asBoolean()
                                        || !column.path("is_nullable").asBoolean(true)))
                .with("unique", isKey(field) || column.path("is_unique").asBoolean())
                .with("readOnly", isAutomatic)
                .with("relationTarget", kind == FieldKind.RELATION_ONE ? target : "")
                .withEnumValues(kind == FieldKind.ENUM ? choices : List.of()));
    }

    private static Optional<JsonNode> relationOf(
            JsonNode field, JsonNode relations, String collectionAt, String fieldAt) {
        return relations
                .valueStream()
                .filter(relation -> relation.at(collectionAt).equals(field.path("collection"))
                        && relation.at(fieldAt).equals(field.path("field")))
                .findFirst();
    }

    private static FieldKind kindOf(String type, String target, boolean hasChoices) {
        if (!target.isEmpty()) {
            return target.equals("directus_files") ? FieldKind.FILE : FieldKind.RELATION_ONE;
        }
        return switch (type) {
            case "string" -> hasChoices ? FieldKind.ENUM : FieldKind.STRING;
            case "text" -> FieldKind.TEXT;
            case "uuid" -> FieldKind.UUID;
            case "hash" -> FieldKind.PASSWORD;
            case "integer", "bigInteger" -> FieldKind.INTEGER;
            case "float", "decimal" -> FieldKind.FLOAT;
            case "boolean" -> FieldKind.BOOLEAN;
            case "date" -> FieldKind.DATE;
            case "dateTime", "timestamp" -> FieldKind.DATETIME;
            case "time" -> FieldKind.TIME;
            case "csv" -> FieldKind.ARRAY;
            case "json" -> FieldKind.JSON;
            default -> type.startsWith("geometry") ? FieldKind.JSON : FieldKind.UNKNOWN;
        };
    }
}

package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.Addresses;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.json.Fields;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Before 0.23, a collection had a {@code schema} without the built-in fields, and a field had its settings in {@code options}. */
final class PocketBase extends Service {
    private static final int MOST_PAGES = 25;

    PocketBase(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    @Override
    boolean answers() throws IOException {
        return client.get(backend.url() + "/api/health", Map.of())
                .json()
                .path("message")
                .asText()
                .contains("healthy");
    }

    @Override
    String dataPath() {
        return "/api/health";
    }

    @Override
    String secretNeeded() {
        return "a superuser's email:password, or their token";
    }

    @Override
    Rights rightsOfApp() throws IOException {
        if (backend.key().isEmpty()) {
            return Rights.ORDINARY;
        }
        if (backend.authMethod() == AuthMethod.API_KEY) {
            return Rights.UNKNOWN;
        }
        Reply reply = asApp("/api/collections?perPage=1");
        if (reply.isOk()) {
            return Rights.ADMIN;
        }
        String users = Addresses.encoded(backend.options().text("userTable").orElse("users"));
        Reply renewal =
                client.post(backend.url() + "/api/collections/" + users + "/auth-refresh", appHeaders(), Fields.EMPTY);
        return renewal.status() == 401 ? Rights.REFUSED : Rights.ORDINARY;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        List<JsonNode> collections = new ArrayList<>();
        int pages = 1;
        for (int page = 1; page <= pages; page++) {
            JsonNode reply = read("/api/collections?perPage=200&page=" + page);
            reply.path("items").forEach(collections::add);
            pages = reply.path("totalPages").asInt();
            if (pages > MOST_PAGES) {
                throw new IOException(
                        "PocketBase has more collections than the limit of %d.".formatted(MOST_PAGES * 200));
            }
        }
        Map<String, String> names = new HashMap<>();
        collections.forEach(
                each -> names.put(each.path("id").asText(), each.path("name").asText()));
        return collections.stream()
                .map(each -> table(
                        each.path("name").asText(),
                        "id",
                        fieldsOf(each, names),
                        each.path("system").asBoolean()))
                .toList();
    }

    private static List<OutsideField> fieldsOf(JsonNode collection, Map<String, String> names) {
        String type = collection.path("type").asText();
        boolean isOld = !collection.has("fields");
        List<OutsideField> fields = new ArrayList<>();
        fields.add(field("id", FieldKind.STRING, "text").with("unique", true).with("readOnly", true));
        if (isOld && type.equals("auth")) {
            fields.addAll(List.of(
                    field("username", FieldKind.STRING, "text").with("unique", true),
                    field("email", FieldKind.EMAIL, "email").with("unique", true),
                    field("emailVisibility", FieldKind.BOOLEAN, "bool"),
                    field("verified", FieldKind.BOOLEAN, "bool")));
        }
        for (JsonNode field : collection.path(isOld ? "schema" : "fields")) {
            if (!field.path("name").asText().equals("id")
                    && !field.path("hidden").asBoolean()) {
                fields.add(fieldOf(field, isOld, names)
                        .with(
                                "unique",
                                hasUniqueIndex(collection, field.path("name").asText())));
            }
        }
        if (isOld && !type.equals("view")) {
            Stream.of("created", "updated")
                    .forEach(name ->
                            fields.add(field(name, FieldKind.DATETIME, "date").with("readOnly", true)));
        }
        return type.equals("view")
                ? fields.stream().map(field -> field.with("readOnly", true)).toList()
                : fields;
    }

    private static boolean hasUniqueIndex(JsonNode collection, String name) {
        String alone = "(?is)create\\s+unique\\s[^(]*\\(\\s*[`\"']?" + Pattern.quote(name) + "[`\"']?\\s*\\).*";
        return texts(collection.path("indexes")).stream().anyMatch(index -> index.matches(alone));
    }

    private static OutsideField fieldOf(JsonNode field, boolean isOld, Map<String, String> names) {
        JsonNode settings = isOld ? field.path("options") : field;
        String type = field.path("type").asText();
        // An old relation without a maximum holds any number.
        boolean isMany = settings.path("maxSelect").asInt() > 1
                || (isOld && type.equals("relation") && !settings.hasNonNull("maxSelect"));
        FieldKind kind = switch (type) {
            case "text" -> FieldKind.STRING;
            case "editor" -> FieldKind.TEXT;
            case "number" ->
                settings.path(isOld ? "noDecimal" : "onlyInt").asBoolean() ? FieldKind.INTEGER : FieldKind.NUMBER;
            case "bool" -> FieldKind.BOOLEAN;
            case "date", "autodate" -> FieldKind.DATETIME;
            case "select" -> isMany ? FieldKind.ARRAY : FieldKind.ENUM;
            case "file" -> isMany ? FieldKind.ARRAY : FieldKind.FILE;
            case "relation" -> isMany ? FieldKind.RELATION_MANY : FieldKind.RELATION_ONE;
            case "geoPoint" -> FieldKind.GEOPOINT;
            default -> FieldKind.named(type);
        };
        return field(field.path("name").asText(), kind, type)
                .with("required", field.path("required").asBoolean())
                .with("readOnly", type.equals("autodate"))
                .with(
                        "relationTarget",
                        names.getOrDefault(settings.path("collectionId").asText(), ""))
                .withEnumValues(texts(settings.path("values")));
    }
}

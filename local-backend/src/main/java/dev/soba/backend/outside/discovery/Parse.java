package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

final class Parse extends Service {
    private static final String APP_ID = "X-Parse-Application-Id";

    Parse(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    @Override
    boolean answers() throws IOException {
        return asApp("/health").json().path("status").asText().matches("ok|initialized|starting");
    }

    @Override
    List<String> usualPaths() {
        return List.of("/parse", "/1");
    }

    @Override
    String dataPath() {
        return "/classes/Any";
    }

    @Override
    String secretNeeded() {
        return "the master key of this application id, from an address that the server's masterKeyIps allow";
    }

    private String appId() {
        return backend.options().text("appId").orElse("");
    }

    @Override
    Map<String, String> appHeaders() {
        Map<String, String> headers = new HashMap<>(super.appHeaders());
        headers.put(APP_ID, appId());
        return headers;
    }

    @Override
    Map<String, String> publicKeyHeaders(String key) {
        return Map.of("X-Parse-Javascript-Key", key);
    }

    @Override
    Rights rightsOfApp() throws IOException {
        Optional<String> key = backend.key();
        if (key.isPresent()
                && client.get(backend.url() + "/schemas", Map.of(APP_ID, appId(), "X-Parse-Master-Key", key.get()))
                        .isOk()) {
            return Rights.ADMIN;
        }
        return asApp("/config").isRefusal() ? Rights.REFUSED : Rights.ORDINARY;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        Reply reply = client.get(backend.url() + "/schemas", bestHeaders());
        if (reply.isRefusal() && appId().isEmpty()) {
            throw new IOException(
                    "This Parse server needs its application id. On the command line, give it with --app-id.");
        }
        return accepted(reply).path("results").valueStream().map(Parse::tableOf).toList();
    }

    private static OutsideTable tableOf(JsonNode schema) {
        String name = schema.path("className").asText();
        List<OutsideField> fields = schema.path("fields")
                .propertyStream()
                .filter(field -> !field.getKey().matches("objectId|ACL"))
                .map(field -> fieldOf(field.getKey(), field.getValue()))
                .toList();
        return table(name, "objectId", fields, name.startsWith("_"));
    }

    private static OutsideField fieldOf(String name, JsonNode about) {
        String type = about.path("type").asText();
        FieldKind kind = switch (type) {
            case "Date" -> FieldKind.DATETIME;
            case "Object", "Polygon", "Bytes" -> FieldKind.JSON;
            case "Pointer" -> FieldKind.RELATION_ONE;
            case "Relation" -> FieldKind.RELATION_MANY;
            default -> FieldKind.named(type.toLowerCase(Locale.ROOT));
        };
        return field(name, kind, type)
                .with("required", about.path("required").asBoolean() && !about.has("defaultValue"))
                .with("readOnly", name.matches("createdAt|updatedAt"))
                .with("relationTarget", about.path("targetClass").asText());
    }
}

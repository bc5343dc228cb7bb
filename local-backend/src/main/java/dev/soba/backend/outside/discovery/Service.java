package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.AdminLogin;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What discovery knows of one kind of service, at one address. */
abstract class Service {
    /** What the service makes of the app's key. */
    enum Rights {
        REFUSED,
        ORDINARY,
        ADMIN,
        /** No request that is safe to make would tell. */
        UNKNOWN
    }

    final OutsideBackend backend;
    final ServiceClient client;
    private final Optional<AdminLogin> admin;

    Service(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        this.backend = backend;
        this.client = client;
        admin = adminSecret.map(secret -> new AdminLogin(backend, secret));
    }

    /** Whether this kind of service is at the address. It is asked without the admin secret. */
    abstract boolean answers() throws IOException;

    /** Where on a server it is usually found. */
    List<String> usualPaths() {
        return List.of();
    }

    /** A path that the app would call. */
    abstract String dataPath();

    abstract Rights rightsOfApp() throws IOException;

    abstract List<OutsideTable> tables() throws IOException;

    /** What to use as the admin secret, as the end of a sentence. */
    abstract String secretNeeded();

    /** What the app sends before anyone has logged in. */
    Map<String, String> appHeaders() {
        return backend.key()
                .map(key -> switch (backend.authMethod()) {
                    case API_KEY -> Map.of(backend.auth().text("header").orElse("X-API-Key"), key);
                    case STATIC_TOKEN -> Map.of("Authorization", "Bearer " + key);
                    default -> publicKeyHeaders(key);
                })
                .orElse(Map.of());
    }

    Map<String, String> publicKeyHeaders(String key) {
        return Map.of();
    }

    final Reply asApp(String path) throws IOException {
        return client.get(backend.url() + path, appHeaders());
    }

    /** The admin's if there is a secret, and else the app's. */
    final Map<String, String> bestHeaders() throws IOException {
        return admin.isPresent() ? admin.get().headers() : appHeaders();
    }

    final JsonNode read(String path) throws IOException {
        return accepted(client.get(backend.url() + path, bestHeaders()));
    }

    final JsonNode accepted(Reply reply) throws IOException {
        String service = backend.kind().label();
        if (reply.isRefusal()) {
            throw new IOException(
                    admin.isPresent()
                            ? "%s refused the admin secret (%s). It must be %s."
                                    .formatted(service, reply.reason(), secretNeeded())
                            : "%s lists its tables only with an admin secret: %s. Without one, you can declare the tables by hand."
                                    .formatted(service, secretNeeded()));
        }
        if (!reply.isOk() || !reply.json().isContainerNode()) {
            throw new IOException("%s did not list its tables (%s). You can declare them by hand."
                    .formatted(service, reply.isOk() ? "the answer is not JSON" : reply.reason()));
        }
        return reply.json();
    }

    static OutsideField field(String name, FieldKind kind, String nativeType) {
        return OutsideField.of(name, kind).with("nativeType", nativeType);
    }

    static OutsideTable table(String name, String primaryKey, List<OutsideField> fields, boolean isSystem) {
        return new OutsideTable(
                name, primaryKey, fields, isSystem ? Fields.EMPTY.with("isSystem", Json.of(true)) : Fields.EMPTY);
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}

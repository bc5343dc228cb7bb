package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.Addresses;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Firestore has no schema, so the fields are those of a sample of each collection. */
final class Firestore extends Service {
    private static final int SAMPLE = 50;
    private static final int MOST_COLLECTIONS = 500;

    Firestore(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    @Override
    boolean answers() throws IOException {
        Reply reply = asApp(dataPath());
        boolean isMissing = reply.json().at("/error/status").asText().equals("NOT_FOUND")
                || reply.text().contains("CONSUMER_INVALID")
                || reply.text().contains("SERVICE_DISABLED");
        if (isMissing) {
            throw new IOException("There is no Firestore database at this address (%s). Check the project's id."
                    .formatted(reply.reason()));
        }
        return (reply.isOk() && reply.json().isObject())
                || reply.json().path("error").has("status");
    }

    @Override
    String dataPath() {
        return "/documents/soba-connection-test";
    }

    @Override
    String secretNeeded() {
        return "the key file of a service account that may read Firestore, or an access token";
    }

    /** A 403 comes from the security rules. Firestore itself hardly looks at the web API key, which is for logging in. */
    @Override
    Rights rightsOfApp() throws IOException {
        Reply reply = asApp(dataPath()
                + backend.key().map(key -> "?key=" + Addresses.encoded(key)).orElse(""));
        return reply.status() == 401 || reply.text().contains("API_KEY_") ? Rights.REFUSED : Rights.UNKNOWN;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        List<OutsideTable> tables = new ArrayList<>();
        for (String name : collections()) {
            Map<String, OutsideField> fields = new TreeMap<>();
            for (JsonNode document : read("/documents/" + Addresses.encoded(name) + "?pageSize=" + SAMPLE)
                    .path("documents")) {
                document.path("fields")
                        .forEachEntry((field, value) -> fields.merge(field, fieldOf(field, value), Firestore::widened));
            }
            fields.remove("id");
            tables.add(table(name, "id", List.copyOf(fields.values()), false));
        }
        return tables;
    }

    private List<String> collections() throws IOException {
        List<String> names = new ArrayList<>();
        Fields request = Fields.EMPTY.with("pageSize", Json.of(100));
        for (int page = 0; page < MOST_COLLECTIONS && names.size() <= MOST_COLLECTIONS; page++) {
            JsonNode reply =
                    accepted(client.post(backend.url() + "/documents:listCollectionIds", bestHeaders(), request));
            names.addAll(texts(reply.path("collectionIds")));
            if (reply.path("nextPageToken").asText().isEmpty()) {
                return names;
            }
            request = request.with("pageToken", reply.path("nextPageToken"));
        }
        throw new IOException(
                "The database has more collections than the limit of %d. Declare those that you need by hand."
                        .formatted(MOST_COLLECTIONS));
    }

    private static OutsideField fieldOf(String name, JsonNode value) {
        String type = value.propertyStream()
                .map(member -> member.getKey().replaceFirst("Value$", ""))
                .findFirst()
                .orElse("null");
        FieldKind kind = switch (type) {
            case "double" -> FieldKind.FLOAT;
            case "timestamp" -> FieldKind.DATETIME;
            case "map" -> FieldKind.JSON;
            case "bytes" -> FieldKind.STRING;
            case "reference" -> FieldKind.RELATION_ONE;
            default -> FieldKind.named(type.toLowerCase(Locale.ROOT));
        };
        return field(name, kind, type)
                .with(
                        "relationTarget",
                        value.path("referenceValue").asText().replaceFirst(".*?/documents/(.+)/[^/]+$", "$1"));
    }

    /** The type that holds the values of both. */
    private static OutsideField widened(OutsideField one, OutsideField other) {
        String first = one.fields().get("nativeType").asText();
        String second = other.fields().get("nativeType").asText();
        if (first.equals(second) || second.equals("null")) {
            return one;
        }
        if (first.equals("null")) {
            return other;
        }
        return Set.of(first, second).equals(Set.of("integer", "double"))
                ? field(one.name(), FieldKind.FLOAT, "double")
                : field(one.name(), FieldKind.UNKNOWN, "mixed");
    }
}

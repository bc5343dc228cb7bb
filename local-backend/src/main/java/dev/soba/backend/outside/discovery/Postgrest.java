package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.Addresses;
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
import java.util.regex.Pattern;

/** Supabase, or the PostgREST in it on its own. */
final class Postgrest extends Service {
    static final String PLAIN = "plainPostgrest";

    private static final Pattern FOREIGN_KEY = Pattern.compile("<fk table='(.+?)' column=");

    Postgrest(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    /** Only a PostgREST on its own answers at the root. */
    static OutsideBackend detect(OutsideBackend backend, ServiceClient client) throws IOException {
        Reply root = client.get(backend.url() + "/", Map.of());
        boolean isPlain = (root.json().has("swagger")
                        && root.json().path("paths").has("/"))
                || (root.status() == 401 && root.json().path("code").asText().matches("PGRST.*|42501"))
                || (isRootOfServer(backend) && root.header("Server").startsWith("postgrest"));
        return isPlain ? backend.withOption(PLAIN, "true") : backend;
    }

    private static boolean isRootOfServer(OutsideBackend backend) throws IOException {
        return Addresses.parse(backend.url()).getPath().isEmpty();
    }

    private boolean isPlain() {
        return backend.options().get(PLAIN).asBoolean();
    }

    private String root() {
        return isPlain() ? "/" : "/rest/v1/";
    }

    @Override
    boolean answers() throws IOException {
        Reply reply = asApp(root());
        return reply.json().has("swagger")
                || (reply.isRefusal() && reply.json().has("message"))
                || (isPlain()
                        && isRootOfServer(backend)
                        && reply.header("Server").startsWith("postgrest"))
                || reply.json().path("code").asText().equals("PGRST126"); // Its OpenAPI is turned off.
    }

    @Override
    String dataPath() {
        return root() + "soba_connection_test";
    }

    @Override
    String secretNeeded() {
        return isPlain()
                ? "a JWT of a role that may read them"
                : "a secret key or the service_role key, since it refuses public keys for this";
    }

    @Override
    Map<String, String> publicKeyHeaders(String key) {
        return isPlain() ? Map.of("Authorization", "Bearer " + key) : Map.of("apikey", key);
    }

    @Override
    Rights rightsOfApp() throws IOException {
        Reply reply = asApp(dataPath());
        boolean isForTheTable = reply.json().path("code").asText().equals("42501");
        return (reply.isRefusal() && !isForTheTable)
                        || reply.json().path("code").asText().startsWith("PGRST30")
                ? Rights.REFUSED
                : Rights.ORDINARY;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        return read(root())
                .path("definitions")
                .propertyStream()
                .map(table -> tableOf(table.getKey(), table.getValue()))
                .toList();
    }

    private static OutsideTable tableOf(String name, JsonNode definition) {
        List<String> keys = definition
                .path("properties")
                .propertyStream()
                .filter(column -> column.getValue().path("description").asText().contains("<pk/>"))
                .map(Map.Entry::getKey)
                .toList();
        String key = keys.size() == 1 ? keys.get(0) : "";
        List<String> notNull = texts(definition.path("required"));
        List<OutsideField> fields = new ArrayList<>();
        definition.path("properties").forEachEntry((column, about) -> {
            boolean isKey = column.equals(key);
            String target = isKey
                    ? ""
                    : FOREIGN_KEY
                            .matcher(about.path("description").asText())
                            .results()
                            .map(match -> match.group(1))
                            .findFirst()
                            .orElse("");
            FieldKind kind = target.isEmpty() ? kindOf(about) : FieldKind.RELATION_ONE;
            // The description does not show that a key counts up by itself.
            boolean isFilled = about.has("default") || (isKey && kind == FieldKind.INTEGER);
            fields.add(field(column, kind, about.path("format").asText())
                    .with("required", notNull.contains(column) && !isFilled)
                    .with("unique", isKey)
                    .with("relationTarget", target)
                    .withEnumValues(texts(about.path("enum"))));
        });
        return table(name, key, fields, false);
    }

    private static FieldKind kindOf(JsonNode column) {
        String format = column.path("format").asText();
        if (format.endsWith("[]")) {
            return FieldKind.ARRAY;
        }
        if (format.startsWith("time")) {
            return format.startsWith("timestamp") ? FieldKind.DATETIME : FieldKind.TIME;
        }
        return switch (format) {
            case "json", "jsonb" -> FieldKind.JSON;
            case "text" -> FieldKind.TEXT;
            default -> OpenApi.kindOf(column);
        };
    }
}

package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.json.Fields;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class Graphql extends Service {
    Graphql(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    private Reply ask(String query, Map<String, String> headers) throws IOException {
        return client.post(backend.url(), headers, Fields.EMPTY.with("query", query));
    }

    @Override
    boolean answers() throws IOException {
        Reply reply = ask("{__typename}", appHeaders());
        return reply.json().path("data").has("__typename")
                || (reply.status() != 404 && reply.json().path("errors").isArray())
                || reply.isRefusal();
    }

    @Override
    List<String> usualPaths() {
        return List.of("/graphql", "/v1/graphql", "/api/graphql");
    }

    @Override
    String dataPath() {
        return "";
    }

    @Override
    String secretNeeded() {
        return "a token that may use introspection";
    }

    @Override
    Rights rightsOfApp() throws IOException {
        return ask("{__typename}", appHeaders()).json().path("data").has("__typename")
                ? Rights.ORDINARY
                : Rights.REFUSED;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        Map<String, String> headers = bestHeaders();
        Reply reply = ask(Introspection.QUERY, headers);
        // Hasura takes its admin secret in a header of its own.
        if (headers.containsKey("Authorization")
                && reply.json()
                        .at("/errors/0/extensions/code")
                        .asText()
                        .matches("access-denied|invalid-jwt|invalid-headers")) {
            reply = ask(
                    Introspection.QUERY,
                    Map.of(
                            "X-Hasura-Admin-Secret",
                            headers.getOrDefault("Authorization", "").replaceFirst("^Bearer ", "")));
        }
        JsonNode schema = accepted(reply).at("/data/__schema");
        if (!schema.isObject()) {
            throw new IOException(
                    "The API does not describe itself (%s). Give an admin secret that may use introspection, or declare the tables by hand."
                            .formatted(reply.reason()));
        }
        return new GraphqlTables(new Introspection(schema)).all();
    }
}

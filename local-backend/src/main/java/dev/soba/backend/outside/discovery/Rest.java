package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.outside.Addresses;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Any REST API. Its tables are known only if it has an endpoint that describes them. */
final class Rest extends Service {
    Rest(OutsideBackend backend, ServiceClient client, Optional<String> adminSecret) {
        super(backend, client, adminSecret);
    }

    @Override
    boolean answers() throws IOException {
        Reply reply = asApp(dataPath());
        if (reply.status() >= 500 || (reply.status() == 404 && !dataPath().isEmpty())) {
            throw new IOException("The server answers GET %s with %s. Check the address and the endpoints."
                    .formatted(backend.url() + dataPath(), reply.reason()));
        }
        return true;
    }

    /** The list of the first table, if reading that is a plain GET. */
    @Override
    String dataPath() {
        return backend.schema().tables().stream()
                .findFirst()
                .filter(table -> listEndpoint().matches("(?i)(GET\\s+)?\\S+"))
                .map(table -> pathOf(listEndpoint()).replace("{table}", Addresses.encoded(table.name())))
                .orElse("");
    }

    private String listEndpoint() {
        return backend.options().text("list").orElse("GET /{table}");
    }

    private static String pathOf(String endpoint) {
        return endpoint.strip().replaceFirst("^([A-Za-z]+\\s+)?/?", "/");
    }

    @Override
    String secretNeeded() {
        return "a token that may read the schema endpoint";
    }

    @Override
    Rights rightsOfApp() throws IOException {
        if (asApp(dataPath()).isRefusal()) {
            return Rights.REFUSED;
        }
        return dataPath().isEmpty() ? Rights.UNKNOWN : Rights.ORDINARY;
    }

    @Override
    List<OutsideTable> tables() throws IOException {
        String endpoint = backend.options()
                .text("schema")
                .orElseThrow(() -> new IOException(
                        "This API has no schema endpoint. Name one in its settings, or declare the tables by hand."));
        JsonNode description = read(pathOf(endpoint));
        if (description.path("collections").isArray()) {
            return OutsideSchema.read(description).tables().stream()
                    .filter(table -> !table.name().isEmpty())
                    .toList();
        }
        if (!description.has("openapi") && !description.has("swagger")) {
            throw new IOException(
                    "%s answers neither with OpenAPI nor with Soba's list of “collections”.".formatted(endpoint));
        }
        return new OpenApi(description)
                .tables(
                        pathOf(listEndpoint()),
                        backend.options().text("dataPath").orElse(""));
    }
}

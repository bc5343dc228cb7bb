package dev.soba.backend.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import dev.soba.backend.schema.Typed;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.BackendLink;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/** A Parse Server, as far as it can be read. Every failure has a message for people. */
public final class ParseServer {
    private static final int PAGE = 500;
    private static final int LARGEST_ANSWER_IN_MEGABYTES = 64;
    private static final JsonMapper JSON = new JsonMapper();

    private final BackendLink.Parse link;
    private final Map<String, String> headers;
    private final Fetcher fetcher;

    /** Once {@code cancelled} holds, all work with this server ends in a {@code CancellationException}. */
    public ParseServer(BackendLink.Parse link, String masterKey, BooleanSupplier cancelled) throws IOException {
        this(link, masterKey, new Fetcher(Fetcher.Patience.USUAL, cancelled));
    }

    ParseServer(BackendLink.Parse link, String masterKey, Fetcher fetcher) throws IOException {
        checkAddress(new BackendAddress(link.endpoint(), link.appId(), Optional.empty()));
        // The HTTP client would quote a header that it refuses.
        if (!masterKey.matches("[ -~]+") || !link.appId().matches("[ -~]*")) {
            throw new IOException(
                    "The master key or the application id is empty, or has a character that cannot be sent. Copy it again.");
        }
        this.link = link;
        this.fetcher = fetcher;
        headers = Map.of("X-Parse-Application-Id", link.appId(), "X-Parse-Master-Key", masterKey);
    }

    private static void checkAddress(BackendAddress address) throws IOException {
        if (address.uri()
                .filter(uri -> uri.getUserInfo() == null && uri.getQuery() == null && uri.getFragment() == null)
                .isEmpty()) {
            throw new IOException(
                    "The endpoint is not an address such as https://example.com/parse. Edit it in the Backend panel.");
        }
        if (address.isPlainHttp() && !address.isLoopback()) {
            throw new IOException(
                    "Over plain http, others could read the master key, so it was not sent. Give the project an https endpoint in the Backend panel.");
        }
    }

    BackendLink.Parse link() {
        return link;
    }

    Fetcher fetcher() {
        return fetcher;
    }

    List<JsonNode> schemas() throws IOException {
        return results(read("/schemas"));
    }

    JsonNode config() throws IOException {
        return read("/config");
    }

    /** Without a condition, a server on PostgreSQL gives an estimate. */
    long count(String className) throws IOException {
        return count(className, where(Managed.ID, "$exists", BooleanNode.TRUE));
    }

    long countChangedAfter(String className, String time) throws IOException {
        return count(className, where(Managed.UPDATED_AT, "$gt", Typed.date(time)));
    }

    private long count(String className, ObjectNode where) throws IOException {
        JsonNode count = query(className, where, "count=1&limit=0").path("count");
        if (!count.isNumber()) {
            throw notParse();
        }
        return count.asLong();
    }

    /** When a record of the class was last saved, by the server's own clock. */
    String lastChange(String className) throws IOException {
        return results(query(className, JSON.createObjectNode(), "order=-updatedAt&keys=updatedAt&limit=1")).stream()
                .map(record -> record.path(Managed.UPDATED_AT).asText())
                .findFirst()
                .orElse(Times.format(Instant.EPOCH));
    }

    /** The records after an id, or the first for an empty one. A server may give fewer than asked, so only none is the end. */
    List<JsonNode> recordsAfter(String className, String id) throws IOException {
        return page(className, JSON.createObjectNode(), "", id);
    }

    List<String> related(String className, String id, Column relation) throws IOException {
        ObjectNode where = JSON.createObjectNode();
        where.putObject("$relatedTo").put("key", relation.name()).set("object", Typed.pointer(className, id));
        List<String> ids = new ArrayList<>();
        List<JsonNode> page;
        do {
            page = page(relation.target(), where, "&keys=objectId", ids.isEmpty() ? "" : ids.get(ids.size() - 1));
            page.forEach(record -> ids.add(Managed.idOf(record)));
        } while (!page.isEmpty());
        return ids;
    }

    /** Only the server compares ids, so the order is that of its own collation. */
    private List<JsonNode> page(String className, ObjectNode filter, String keys, String after) throws IOException {
        ObjectNode where = filter.deepCopy();
        if (!after.isEmpty()) {
            where.setAll(where(Managed.ID, "$gt", TextNode.valueOf(after)));
        }
        for (int limit = PAGE; limit > 0; limit /= 4) {
            try {
                List<JsonNode> page = results(query(className, where, "order=objectId&limit=" + limit + keys));
                if (page.stream().map(Managed::idOf).anyMatch(id -> id.isEmpty() || id.equals(after))) {
                    throw new IOException(
                            "The server does not list “%s” by id. Switch off the cloud code that changes its queries, then resume."
                                    .formatted(className));
                }
                return page;
            } catch (Fetcher.TooLarge tooMany) {
                LoggerFactory.getLogger(ParseServer.class).debug("{} records of {} are too large", limit, className);
            }
        }
        throw new IOException("A record of “%s” is larger than the limit of %d MB."
                .formatted(className, LARGEST_ANSWER_IN_MEGABYTES));
    }

    private static ObjectNode where(String field, String operator, JsonNode operand) {
        ObjectNode where = JSON.createObjectNode();
        where.putObject(field).set(operator, operand);
        return where;
    }

    private JsonNode query(String className, ObjectNode where, String options) throws IOException {
        return read("/classes/%s?where=%s&%s".formatted(encoded(className), encoded(where.toString()), options));
    }

    /** Where the server itself gives out a file, whichever storage it uses. */
    URI addressOfFile(String name) {
        return URI.create("%s/files/%s/%s".formatted(link.endpoint(), encoded(link.appId()), encoded(name)));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private List<JsonNode> results(JsonNode answer) throws IOException {
        if (!answer.path("results").isArray()) {
            throw notParse();
        }
        return answer.path("results").valueStream().toList();
    }

    private JsonNode read(String path) throws IOException {
        HttpResponse<byte[]> answer =
                fetcher.get(URI.create(link.endpoint() + path), headers, LARGEST_ANSWER_IN_MEGABYTES);
        JsonNode body = parsed(answer.body());
        int status = answer.statusCode();
        if (status == 200 && body.isObject()) {
            return body;
        }
        if (status == 401 || status == 403) {
            throw new IOException(
                    "The server refused the master key. Check the key and the application id, and that the server's masterKeyIps allow this computer.");
        }
        if (status / 100 == 3) {
            throw new IOException(
                    "The server redirects to %.100s, where the master key was not sent. If it has moved, edit the endpoint in the Backend panel."
                            .formatted(answer.headers().firstValue("Location").orElse("another address")));
        }
        if (status == Fetcher.TOO_MANY_REQUESTS || status >= 500) {
            throw new IOException("The server is busy or failing (status %d). Try again later.".formatted(status));
        }
        throw body.has("error")
                ? new IOException("The server refused to give %s: %.200s"
                        .formatted(
                                path.replaceFirst("\\?.*", ""),
                                body.path("error").asText()))
                : notParse();
    }

    private static JsonNode parsed(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    private IOException notParse() {
        return new IOException("%s does not answer like a Parse Server. Check the endpoint, which often ends in /parse."
                .formatted(link.endpoint()));
    }
}

package dev.soba.backend.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Blocking calls to an outside backend, which fail with messages for designers. Headers never leave their origin. */
public final class ServiceClient {
    private static final int LARGEST_REPLY = 32 << 20;
    private static final int MOST_REDIRECTS = 5;

    private final ObjectMapper mapper = new ObjectMapper();
    private final Duration patience;
    private @Nullable HttpClient client;

    /** Its {@code json} is missing if the text is not JSON. */
    public record Reply(int status, HttpHeaders headers, String text, JsonNode json) {
        public boolean isOk() {
            return status / 100 == 2;
        }

        public boolean isRefusal() {
            return status == 401 || status == 403;
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        /** The status with the service's own words, such as “403: Forbidden”. */
        public String reason() {
            return Stream.of("/errors/0/message", "/error/message", "/message", "/error_description", "/error")
                    .map(pointer -> json.at(pointer).asText().replaceAll("\\p{Cntrl}+", " "))
                    .filter(words -> !words.isBlank())
                    .findFirst()
                    .map(words -> status + ": "
                            + words.substring(0, Math.min(words.length(), 240)).replaceFirst("\\.$", ""))
                    .orElse("status " + status);
        }
    }

    public ServiceClient() {
        this(Duration.ofSeconds(20));
    }

    public ServiceClient(Duration patience) {
        this.patience = patience;
    }

    public Reply get(String url, Map<String, String> headers) throws IOException {
        return send("GET", url, headers, "");
    }

    public Reply post(String url, Map<String, String> headers, Fields body) throws IOException {
        Map<String, String> all = new HashMap<>(headers);
        all.put("Content-Type", "application/json");
        return send("POST", url, all, body.toString());
    }

    public Reply send(String method, String url, Map<String, String> headers, String body) throws IOException {
        URI address = Addresses.parse(url);
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            Reply reply = exchange(requestOf(method, address, headers, body));
            if (reply.status() / 100 != 3 || reply.header("Location").isEmpty()) {
                return reply;
            }
            URI target = Addresses.resolve(address, reply.header("Location"));
            if (!Addresses.originOf(target).equals(Addresses.originOf(address))) {
                throw new IOException(
                        "The server sends its callers on to %s. If you trust that address, use it instead."
                                .formatted(Addresses.originOf(target)));
            }
            address = target;
        }
        throw new IOException("%s sends its callers round in circles. Check the address.".formatted(address.getHost()));
    }

    private static HttpRequest requestOf(String method, URI address, Map<String, String> headers, String body)
            throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        for (Map.Entry<String, String> header : headers.entrySet()) {
            try {
                request.header(header.getKey(), header.getValue());
            } catch (IllegalArgumentException quotesTheSecret) {
                throw new IOException(
                        "The header “%s” cannot be sent. Check its name, and that the key has no line break."
                                .formatted(header.getKey()));
            }
        }
        return request.build();
    }

    private Reply exchange(HttpRequest request) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = client().sendAsync(
                        request, HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> {
                            if (body.size() > LARGEST_REPLY) {
                                tooLarge.completeExceptionally(new IOException("Too large"));
                            } else {
                                chunk.ifPresent(body::writeBytes);
                            }
                        }));
        String server = request.uri().getAuthority();
        try {
            HttpResponse<Void> response =
                    exchange.applyToEither(tooLarge, done -> done).get(patience.toMillis(), TimeUnit.MILLISECONDS);
            String text = body.toString(StandardCharsets.UTF_8);
            return new Reply(response.statusCode(), response.headers(), text, jsonOf(text));
        } catch (TimeoutException late) {
            throw new IOException(
                    "%s did not answer in time. It may be asleep, or behind a firewall or VPN.".formatted(server),
                    late);
        } catch (ExecutionException failure) {
            throw new IOException(
                    tooLarge.isDone()
                            ? "The answer of %s is larger than the limit of %d MB."
                                    .formatted(server, LARGEST_REPLY >> 20)
                            : explain(request.uri(), failure),
                    failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The call to %s was cancelled.".formatted(server));
        } finally {
            exchange.cancel(true);
        }
    }

    static String explain(URI address, Throwable failure) {
        List<Throwable> causes =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
        Predicate<Class<?>> has = kind -> causes.stream().anyMatch(kind::isInstance);
        if (has.test(UnresolvedAddressException.class) || has.test(UnknownHostException.class)) {
            return "No server is called %s. Check the spelling, and that you are online.".formatted(address.getHost());
        }
        String advice;
        if (has.test(GeneralSecurityException.class)) {
            advice =
                    "The certificate of %s is not trusted: it is self-signed, out of date or for another name. Browsers will refuse it too.";
        } else if (has.test(SSLException.class)) {
            advice =
                    "No secure connection to %s could be made. If it has no certificate, start the address with http://.";
        } else if (has.test(ConnectException.class)) {
            advice = "%s refuses the connection. Check the port, and that the server is running.";
        } else {
            advice = "%s broke off the connection. Check the port, and whether the address starts with https://.";
        }
        return advice.replace("%s", address.getAuthority());
    }

    /** Missing if the text is not JSON. */
    JsonNode jsonOf(String text) {
        try {
            return mapper.readTree(text);
        } catch (IOException notJson) {
            return Json.MISSING;
        }
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        }
        return client;
    }
}

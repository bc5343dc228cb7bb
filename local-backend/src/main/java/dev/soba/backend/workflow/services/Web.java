package dev.soba.backend.workflow.services;

import dev.soba.core.engine.values.NodeFailure;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Calls other servers without holding a thread. */
public final class Web {
    private static final int LARGEST_REPLY = 20 << 20;
    private static final Set<String> SET_BY_THE_CLIENT =
            Set.of("host", "connection", "content-length", "expect", "upgrade", "accept-encoding");
    private static final Pattern UNSAFE_IN_AN_ADDRESS = Pattern.compile("[\\s\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?(\\w[\\w-]*)");

    private final HttpClient.Redirect redirect;
    private @Nullable HttpClient client;

    public Web(HttpClient.Redirect redirect) {
        this.redirect = redirect;
    }

    /** The names of its headers are in lower case. */
    @SuppressWarnings("ArrayRecordComponent") // Bodies are large, so they are not copied, and never compared.
    public record Reply(int status, String address, Map<String, Object> headers, byte[] body) {
        public boolean isOk() {
            return status >= 200 && status < 300;
        }

        public String header(String name) {
            return headers.getOrDefault(name, "").toString();
        }

        public String text() {
            Charset charset = CHARSET.matcher(header("content-type"))
                    .results()
                    .map(match -> match.group(1))
                    .filter(Charset::isSupported)
                    .findFirst()
                    .map(Charset::forName)
                    .orElse(StandardCharsets.UTF_8);
            return new String(body, charset).replaceFirst("^\uFEFF", "");
        }
    }

    /** Fails with a {@link NodeFailure}. Cancelling the result ends the request. */
    public CompletableFuture<Reply> send(WebMessage message) {
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        try {
            HttpRequest request = requestOf(message);
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            CompletableFuture<HttpResponse<Void>> exchange = client().sendAsync(
                            request, HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> {
                                if (body.size() > LARGEST_REPLY) {
                                    reply.completeExceptionally(
                                            new NodeFailure("The answer is larger than the limit of %d MB."
                                                    .formatted(LARGEST_REPLY >> 20)));
                                } else {
                                    chunk.ifPresent(body::writeBytes);
                                }
                            }));
            CompletableFuture<?> unused = exchange.handle((response, failure) -> failure == null
                    ? reply.complete(replyOf(response, body.toByteArray()))
                    : reply.completeExceptionally(unreachable(request.uri(), failure)));
            unused = reply.whenComplete((answer, failure) -> exchange.cancel(true));
        } catch (NodeFailure mistake) {
            reply.completeExceptionally(mistake);
        }
        return reply;
    }

    private static HttpRequest requestOf(WebMessage message) {
        HttpRequest.Builder request;
        try {
            request = HttpRequest.newBuilder(URI.create(UNSAFE_IN_AN_ADDRESS
                            .matcher(message.address().strip())
                            .replaceAll(match -> WebMessage.encoded(match.group()))))
                    .method(
                            message.method().toUpperCase(Locale.ROOT),
                            message.body().length == 0
                                    ? HttpRequest.BodyPublishers.noBody()
                                    : HttpRequest.BodyPublishers.ofByteArray(message.body()));
        } catch (IllegalArgumentException unusable) {
            throw new NodeFailure(
                    "“%s %s” is not a request to an address that starts with https:// or http://."
                            .formatted(message.method(), message.address()),
                    unusable);
        }
        message.headers().forEach((name, value) -> {
            try {
                if (!SET_BY_THE_CLIENT.contains(name.toLowerCase(Locale.ROOT))) {
                    request.header(name, value);
                }
            } catch (IllegalArgumentException unusable) {
                throw new NodeFailure(
                        "The header “%s” has a line break or another character that a header cannot hold."
                                .formatted(name),
                        unusable);
            }
        });
        return request.build();
    }

    private static Reply replyOf(HttpResponse<Void> response, byte[] body) {
        Map<String, Object> headers = new TreeMap<>();
        response.headers()
                .map()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
        return new Reply(response.statusCode(), response.uri().toString(), headers, body);
    }

    private static NodeFailure unreachable(URI address, Throwable failure) {
        return new NodeFailure(
                (failure.getCause() instanceof SSLException
                                ? "No secure connection to %s could be made. Check its certificate."
                                : "The server %s could not be reached. Check the address.")
                        .formatted(address.getHost()),
                failure);
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(redirect)
                    .build();
        }
        return client;
    }
}

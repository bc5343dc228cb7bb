package dev.soba.backend.workflow.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.backend.outside.AdminLogin;
import dev.soba.backend.workflow.services.Secrets;
import dev.soba.backend.workflow.services.Web;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.outside.OutsideBackend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;

/** The {@code Host} of {@code outside/main.ts}: the network, timers and the admin's credentials, for one backend. */
final class AdapterHost {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final OutsideBackend backend;
    private final Secrets secrets;
    private final Web web;
    private final ScheduledExecutorService thread;
    private @Nullable Login login;

    private record Login(String secret, AdminLogin admin) {}

    AdapterHost(OutsideBackend backend, Secrets secrets, Web web, ScheduledExecutorService thread) {
        this.backend = backend;
        this.secrets = secrets;
        this.web = web;
        this.thread = thread;
    }

    ProxyObject functions() {
        ProxyExecutable send = values -> settle(values[1], send(read(values[0].asString())));
        ProxyExecutable adminHeaders = values -> {
            boolean renew = values[0].asBoolean();
            // The keychain and a log-in can both take a while.
            return settle(values[1], CompletableFuture.supplyAsync(() -> adminHeaders(renew)));
        };
        ProxyExecutable after = values -> {
            Future<?> unused =
                    thread.schedule(() -> values[1].executeVoid(), (long) values[0].asDouble(), TimeUnit.MILLISECONDS);
            return true;
        };
        return ProxyObject.fromMap(Map.of("send", send, "adminHeaders", adminHeaders, "after", after));
    }

    static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    private boolean settle(Value callback, CompletableFuture<JsonNode> work) {
        Future<?> unused = work.whenCompleteAsync(
                (json, failure) -> callback.executeVoid(
                        failure == null ? json.toString() : null,
                        failure == null
                                ? null
                                : Objects.requireNonNullElse(failure.getCause(), failure)
                                        .getMessage()),
                thread);
        return true;
    }

    private CompletableFuture<JsonNode> send(JsonNode call) {
        Map<String, String> headers = new LinkedHashMap<>();
        call.path("headers").forEachEntry((name, value) -> headers.put(name, value.asText()));
        CompletableFuture<Web.Reply> reply = web.send(new WebMessage(
                call.path("method").asText(),
                call.path("url").asText(),
                headers,
                call.path("body").asText("").getBytes(StandardCharsets.UTF_8)));
        return (call.has("patience") ? reply.orTimeout(call.path("patience").asLong(), TimeUnit.MILLISECONDS) : reply)
                .thenApply(answer -> JSON.valueToTree(
                        Map.of("status", answer.status(), "text", answer.text(), "headers", answer.headers())));
    }

    /** Without a secret there are none, and the workflow has the rights of the app. */
    private synchronized JsonNode adminHeaders(boolean renew) {
        String secret = secrets.findAdmin(backend).orElse(null);
        if (secret == null) {
            return JSON.nullNode();
        }
        if (login == null || !login.secret().equals(secret)) {
            login = new Login(secret, new AdminLogin(backend, secret));
        } else if (renew) {
            login.admin().forget();
        }
        try {
            return JSON.valueToTree(login.admin().headers());
        } catch (IOException refused) {
            throw new NodeFailure(String.valueOf(refused.getMessage()), refused);
        }
    }
}

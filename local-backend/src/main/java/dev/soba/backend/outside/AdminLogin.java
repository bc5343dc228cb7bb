package dev.soba.backend.outside;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.OutsideBackend;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;

/** Turns the admin secret of an outside backend into the headers of a request. Safe for many threads. */
public final class AdminLogin {
    private static final Duration MARGIN = Duration.ofMinutes(1);
    private static final String AUTHORIZATION = "Authorization";

    private final OutsideBackend backend;
    private final String secret;
    private final ServiceClient client = new ServiceClient();
    private Map<String, String> headers = Map.of();
    private Instant expiry = Instant.MIN;

    public AdminLogin(OutsideBackend backend, String secret) {
        this.backend = backend;
        this.secret = secret.strip().replaceFirst("(?i)^Bearer\\s+", "");
    }

    /** May log in first, which blocks. Whoever sends them must not follow a redirect to another origin. */
    public synchronized Map<String, String> headers() throws IOException {
        requireSafe(backend.url());
        if (Instant.now().plus(MARGIN).isAfter(expiry)) {
            forget();
            headers = logIn();
        }
        return headers;
    }

    /** After the service has refused the headers, so that the next call logs in anew. */
    public synchronized void forget() {
        expiry = Instant.MIN;
    }

    static void requireSafe(String url) throws IOException {
        if (Addresses.isExposed(url)) {
            throw new IOException(
                    "The admin secret is not sent to %s, since others could read it on the way. Use an address that starts with https://."
                            .formatted(url));
        }
    }

    private Map<String, String> logIn() throws IOException {
        Map<String, String> bearer = Map.of(AUTHORIZATION, "Bearer " + secret);
        return switch (backend.kind()) {
            case DIRECTUS -> lasting(bearer);
            case SUPABASE -> lasting(supabase(bearer));
            case PARSE ->
                lasting(Map.of(
                        "X-Parse-Application-Id",
                        backend.options().text("appId").orElse(""),
                        "X-Parse-Master-Key",
                        secret));
            case POCKETBASE -> secret.contains(":") ? pocketBase() : lasting(Map.of(AUTHORIZATION, secret));
            case FIREBASE -> secret.startsWith("{") ? google() : lasting(bearer);
            case REST, GRAPHQL ->
                lasting(backend.auth()
                        .text("header")
                        .filter(header -> backend.authMethod() == AuthMethod.API_KEY)
                        .map(header -> Map.of(header, secret))
                        .orElse(bearer));
        };
    }

    private Map<String, String> lasting(Map<String, String> fixed) {
        expiry = Instant.MAX;
        return fixed;
    }

    private Map<String, String> supabase(Map<String, String> bearer) {
        if (backend.options().get("plainPostgrest").asBoolean()) {
            return bearer;
        }
        // The newer keys are no JWTs, and the gateway makes one of them.
        return secret.startsWith("sb_")
                ? Map.of("apikey", secret)
                : Map.of("apikey", secret, AUTHORIZATION, "Bearer " + secret);
    }

    private Map<String, String> pocketBase() throws IOException {
        String[] parts = secret.split(":", 2);
        Fields login = Fields.EMPTY.with("identity", parts[0]).with("password", parts[1]);
        ServiceClient.Reply reply =
                client.post(backend.url() + "/api/collections/_superusers/auth-with-password", Map.of(), login);
        if (reply.status() == 404) {
            reply = client.post(backend.url() + "/api/admins/auth-with-password", Map.of(), login);
        }
        String token = reply.json().path("token").asText();
        if (token.isEmpty()) {
            throw new IOException(
                    "PocketBase did not let the superuser log in (%s). Write the admin secret as email:password."
                            .formatted(reply.reason()));
        }
        expiry = expiryOf(token);
        return Map.of(AUTHORIZATION, token);
    }

    private Instant expiryOf(String token) {
        String[] parts = token.split("\\.", -1);
        try {
            String claims = parts.length == 3
                    ? new String(Base64.getUrlDecoder().decode(parts[1]), StandardCharsets.UTF_8)
                    : "";
            return Instant.ofEpochSecond(client.jsonOf(claims).path("exp").asLong());
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            return Instant.MIN;
        }
    }

    private Map<String, String> google() throws IOException {
        JsonNode grant = new ServiceAccount(Fields.of(client.jsonOf(secret))).exchange(client);
        expiry = Instant.now().plusSeconds(grant.path("expires_in").asInt());
        return Map.of(AUTHORIZATION, "Bearer " + grant.path("access_token").asText());
    }
}

package dev.soba.app.github;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** GitHub's device flow: the user types a short code in their browser, while Soba asks now and then whether they have. */
record DeviceLogin(GitHubClient client, String clientId) {
    private static final int USUAL_INTERVAL = 5;

    record Code(String forUser, String forDevice, Duration interval, Duration lifetime) {}

    interface Pause {
        /** Says whether to go on. */
        boolean take(Duration length) throws InterruptedException;
    }

    URI page() {
        return URI.create(client.site().web() + "/login/device");
    }

    Code begin() throws IOException {
        JsonNode reply = client.postForm("/login/device/code", Map.of("client_id", clientId, "scope", "repo"));
        if (!reply.hasNonNull("device_code")) {
            throw failureOf(reply);
        }
        return new Code(
                reply.path("user_code").asText(),
                reply.path("device_code").asText(),
                Duration.ofSeconds(Math.max(1, reply.path("interval").asInt(USUAL_INTERVAL))),
                Duration.ofSeconds(reply.path("expires_in").asInt(900)));
    }

    /** Signs in when the user has agreed. Says whether that happened before they cancelled. */
    boolean finish(Code code, Pause pause) throws IOException, InterruptedException {
        Duration interval = code.interval;
        for (Duration waited = Duration.ZERO; waited.compareTo(code.lifetime) < 0; waited = waited.plus(interval)) {
            if (!pause.take(interval)) {
                return false;
            }
            JsonNode reply = client.postForm(
                    "/login/oauth/access_token",
                    Map.of(
                            "client_id",
                            clientId,
                            "device_code",
                            code.forDevice,
                            "grant_type",
                            "urn:ietf:params:oauth:grant-type:device_code"));
            if (reply.hasNonNull("access_token")) {
                client.signIn(reply.path("access_token").asText());
                return true;
            }
            switch (reply.path("error").asText()) {
                case "authorization_pending" -> {}
                case "slow_down" ->
                    interval = Duration.ofSeconds(Math.max(
                            interval.toSeconds() + USUAL_INTERVAL,
                            reply.path("interval").asInt()));
                default -> throw failureOf(reply);
            }
        }
        throw failureOf(Fields.EMPTY.with("error", "expired_token").toJson());
    }

    private static IOException failureOf(JsonNode reply) {
        return new IOException(
                switch (reply.path("error").asText()) {
                    case "expired_token" -> "The code has expired. Start again to get a new one.";
                    case "access_denied" -> "You declined in the browser, so Soba is not signed in.";
                    case "device_flow_disabled" ->
                        "The GitHub app with that client id does not have the device flow switched on.";
                    default ->
                        "GitHub refused to start signing in. "
                                + reply.path("error_description").asText("Check the client id.");
                });
    }
}

package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.auth.Callers;
import dev.soba.backend.http.Parameters;
import dev.soba.backend.http.Reception;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.refusal.Reason;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;

/**
 * A request in the Parse protocol, out of its envelope. To spare browsers a preflight, the SDK sends every request as a
 * POST, with the method and the keys in the body.
 *
 * @param path the parts after {@code /parse}
 */
public record ParseCall(
        Context http, Reception reception, String method, List<String> path, ObjectNode body, Envelope envelope) {
    private static final List<String> ENVELOPE_KEYS = List.of(
            "_method",
            "_ApplicationId",
            "_JavaScriptKey",
            "_MasterKey",
            "_MaintenanceKey",
            "_ClientVersion",
            "_InstallationId",
            "_SessionToken",
            "_RevocableSession",
            "_context",
            "_noBody",
            "_ContentType");

    record Envelope(Optional<String> adminKey, Optional<String> sessionToken) {}

    public static ParseCall of(Context http, Reception reception, ObjectNode body) {
        List<String> path = Reception.segments(http.path());
        String method = http.method().equals(HandlerType.POST)
                ? body.path("_method").asText("POST")
                : http.method().name();
        Envelope envelope = new Envelope(
                Reception.header(http, Reception.ADMIN_KEY).or(() -> text(body, "_MasterKey")),
                Reception.header(http, Reception.SESSION_TOKEN).or(() -> text(body, "_SessionToken")));
        return new ParseCall(
                http, reception, method, path.subList(1, path.size()), body.without(ENVELOPE_KEYS), envelope);
    }

    private static Optional<String> text(JsonNode body, String key) {
        return Optional.ofNullable(body.path(key).textValue()).filter(text -> !text.isEmpty());
    }

    public Caller caller() {
        return reception.callers().identify(envelope.adminKey(), envelope.sessionToken());
    }

    /** The caller, for a request that starts afresh and so must not fail over an old session. */
    Caller callerWithoutSession() {
        return reception.callers().identify(envelope.adminKey(), Optional.empty());
    }

    Caller.User user() {
        return caller().user().orElseThrow(() -> Reason.INVALID_SESSION.because("Nobody is logged in."));
    }

    void requireAdmin() {
        Callers.requireAdmin(callerWithoutSession());
    }

    Parameters parameters() {
        Parameters parameters = Parameters.of(http, Dialect.PARSE);
        parameters.values().setAll(body);
        return parameters;
    }

    /** A parameter exactly as it was given, as a password must be, or an empty text. */
    String text(String name) {
        return parameters().values().path(name).asText("");
    }

    View view() {
        return View.of(Dialect.PARSE, reception.filesAddress(http.host()));
    }

    JsonNode created(JsonNode answer) {
        http.status(HttpStatus.CREATED);
        return answer;
    }
}

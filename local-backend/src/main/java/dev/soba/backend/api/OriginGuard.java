package dev.soba.backend.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Keeps other web sites out. Binding to loopback does not: any page that the user visits can send requests there, or
 * have its own name resolve there.
 */
final class OriginGuard {
    private static final String LOOPBACK = "(([a-z0-9-]+\\.)?localhost|127(\\.[0-9]{1,3}){3}|\\[::1])(:[0-9]+)?";
    private static final Pattern OWN_HOST = Pattern.compile(LOOPBACK, Pattern.CASE_INSENSITIVE);
    private static final Pattern OWN_ORIGIN =
            Pattern.compile("https?://" + LOOPBACK + "|(chrome|moz)-extension://[a-z0-9-]+", Pattern.CASE_INSENSITIVE);

    private OriginGuard() {}

    static void addTo(RoutesConfig routes) {
        routes.before(OriginGuard::check);
    }

    private static void check(Context call) {
        call.header(Header.VARY, Header.ORIGIN).header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
        String host = Objects.requireNonNullElse(call.header(Header.HOST), "");
        if (!OWN_HOST.matcher(host).matches()) {
            throw new ForbiddenResponse("The host “%s” is refused. Use localhost or 127.0.0.1.".formatted(host));
        }
        String origin = call.header(Header.ORIGIN);
        if (origin == null) {
            return;
        }
        if (!OWN_ORIGIN.matcher(origin).matches()) {
            throw new ForbiddenResponse(
                    "The origin “%s” is refused. Only pages on this computer and browser extensions may call."
                            .formatted(origin));
        }
        call.header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        if (call.method().equals(HandlerType.OPTIONS)) {
            answerPreflight(call);
        }
    }

    private static void answerPreflight(Context call) {
        call.status(HttpStatus.NO_CONTENT)
                .header(Header.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, DELETE")
                .header(Header.ACCESS_CONTROL_ALLOW_HEADERS, "*, Authorization")
                .header(Header.ACCESS_CONTROL_MAX_AGE, "600")
                .skipRemainingHandlers();
    }
}

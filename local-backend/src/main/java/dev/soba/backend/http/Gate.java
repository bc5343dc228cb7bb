package dev.soba.backend.http;

import dev.soba.backend.records.Mode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.settings.BackendSettings;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Keeps other web sites out. Binding to loopback does not: any page that the user visits can send requests there, or
 * have its own name resolve there.
 *
 * @param settings with the origins and the public address of the command line added
 * @param boundHost the name or address that the server listens on
 */
public record Gate(Mode mode, Supplier<BackendSettings> settings, String boundHost) {
    private static final String LOOPBACK = "([a-z0-9-]+\\.)?localhost|127(\\.[0-9]{1,3}){3}|\\[::1]";
    private static final Pattern LOOPBACK_HOST = Pattern.compile(LOOPBACK);
    /** No site can make a number resolve to this machine. */
    private static final Pattern NUMERIC_HOST = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[[0-9a-f:.]+]");

    private static final Pattern PROTOTYPE_ORIGIN = Pattern.compile("(https?|capacitor|ionic)://(" + LOOPBACK
            + ")(:[0-9]+)?|(chrome-extension|moz-extension|safari-web-extension|app)://[a-z0-9.-]+");

    public static boolean isLoopback(String host) {
        return host.equals("::1")
                || LOOPBACK_HOST.matcher(host.toLowerCase(Locale.ROOT)).matches();
    }

    public void addTo(RoutesConfig routes) {
        routes.before(this::admit);
        routes.wsBeforeUpgrade(this::check);
    }

    private void admit(Context call) {
        call.header(Header.VARY, Header.ORIGIN).header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
        check(call);
        String origin = call.header(Header.ORIGIN);
        if (origin != null) {
            call.header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        }
        if (call.method().equals(HandlerType.OPTIONS) && origin != null) {
            call.status(HttpStatus.NO_CONTENT)
                    .header(Header.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, PATCH, DELETE")
                    .header(
                            Header.ACCESS_CONTROL_ALLOW_HEADERS,
                            Objects.requireNonNullElse(call.header(Header.ACCESS_CONTROL_REQUEST_HEADERS), "*"))
                    .header(Header.ACCESS_CONTROL_MAX_AGE, "600")
                    .skipRemainingHandlers();
        }
    }

    private void check(Context call) {
        String authority =
                Objects.requireNonNullElse(call.header(Header.HOST), "").toLowerCase(Locale.ROOT);
        // A hosting service asks after a server's health under a name of its own.
        boolean isHealthCheck = call.path().equals("/health") && !isLoopback(boundHost);
        if (!isHealthCheck && !allowsHost(withoutPort(authority))) {
            throw Reason.FORBIDDEN.because(
                    "The host “%s” is refused. Use 127.0.0.1, or make that name the backend's public address."
                            .formatted(authority));
        }
        String origin = call.header(Header.ORIGIN);
        if (origin != null && !allowsOrigin(origin.toLowerCase(Locale.ROOT), authority)) {
            throw Reason.FORBIDDEN.because(
                    "The origin “%s” is refused. Add it to the backend's allowed origins.".formatted(origin));
        }
    }

    private boolean allowsHost(String host) {
        return host.equalsIgnoreCase(boundHost)
                || isLoopback(host)
                || (!isLoopback(boundHost) && NUMERIC_HOST.matcher(host).matches())
                || settings.get()
                        .publicUrl()
                        .filter(url -> host.equalsIgnoreCase(url.getHost()))
                        .isPresent();
    }

    private boolean allowsOrigin(String origin, String authority) {
        String originAuthority = origin.replaceFirst("^https?://", "");
        BackendSettings current = settings.get();
        if (originAuthority.equals(authority)
                || current.origins().contains(origin)
                || current.publicUrl()
                        .filter(url -> BackendSettings.originOf(url.toString()).equals(origin))
                        .isPresent()) {
            return true;
        }
        // A phone that tries an app gets it from the same machine as the backend.
        return mode == Mode.PROTOTYPING
                && (PROTOTYPE_ORIGIN.matcher(origin).matches()
                        || withoutPort(originAuthority).equals(withoutPort(authority)));
    }

    private static String withoutPort(String authority) {
        int colon = authority.lastIndexOf(':');
        return colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority;
    }
}

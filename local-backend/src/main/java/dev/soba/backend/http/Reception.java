package dev.soba.backend.http;

import dev.soba.backend.auth.Callers;
import dev.soba.backend.records.Caller;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.settings.BackendSettings;
import io.javalin.http.Context;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds out who sent a request, and how that caller reaches the backend. */
public record Reception(Callers callers, Supplier<BackendSettings> settings) {
    public static final String ADMIN_KEY = "X-Parse-Master-Key";
    public static final String SESSION_TOKEN = "X-Parse-Session-Token";

    public Caller callerOf(Context call) {
        return callers.identify(header(call, ADMIN_KEY), header(call, SESSION_TOKEN));
    }

    public void requireAdmin(Context call) {
        Callers.requireAdmin(callerOf(call));
    }

    public static Optional<String> header(Context call, String name) {
        return Optional.ofNullable(call.header(name)).filter(value -> !value.isEmpty());
    }

    /** What the name of a file follows in its address. */
    public String filesAddress(@Nullable String host) {
        return settings.get().publicUrl().map(URI::toString).orElseGet(() -> "http://" + host) + "/parse/files/soba/";
    }

    /** The decoded parts of a path, without empty ones. */
    public static List<String> segments(String path) {
        try {
            return Arrays.stream(path.split("/"))
                    .filter(segment -> !segment.isEmpty())
                    .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8))
                    .toList();
        } catch (IllegalArgumentException badEscape) {
            throw Reason.INVALID_REQUEST.because("The path “%s” has a “%%” that escapes nothing.".formatted(path));
        }
    }
}

package dev.soba.target.electron;

import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.BackendAddress;
import java.util.List;
import java.util.stream.Collectors;

/** What a desktop app's page may load: code only from its own files, and data only from secure or local addresses. */
final class ContentPolicy {
    private static final String OWN = "'self' data: blob:";
    private static final String LOCAL = "http://localhost:* http://127.0.0.1:*";

    private ContentPolicy() {}

    static String of(List<CalledBackend> backends) {
        // The export warns of a backend on plain http, but the app has to reach it.
        String plainHosts = backends.stream()
                .map(CalledBackend::address)
                .filter(BackendAddress::isPlainHttp)
                .flatMap(address -> address.uri().stream())
                .map(uri -> " http://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort()))
                .collect(Collectors.joining());
        String data = "https: " + LOCAL + plainHosts;
        String sockets = data.replace("http", "ws");
        return String.join(
                "; ",
                "default-src 'self'",
                "script-src 'self'",
                // The runtime writes style sheets, and the head code may name web fonts.
                "style-src 'self' 'unsafe-inline' https:",
                "font-src " + OWN + " https:",
                "img-src " + OWN + " " + data,
                "media-src " + OWN + " " + data,
                "connect-src " + OWN + " " + data + " " + sockets,
                "frame-src 'self' https:",
                "object-src 'none'",
                "base-uri 'self'",
                "form-action 'none'");
    }
}

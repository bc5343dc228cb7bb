package dev.soba.backend;

import dev.soba.backend.refusal.Reason;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Header;
import io.javalin.http.staticfiles.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a backend has from an export.
 *
 * @param build the export's id, which {@code /health} reports
 * @param site the folder of the web app, if it serves one
 */
public record Published(String build, Optional<Path> site) {
    private static final Pattern ROUTES = Pattern.compile("/(api|parse|functions|webhooks|realtime)(/.*)?");

    void addTo(JavalinConfig config) {
        site.ifPresent(folder -> {
            config.staticFiles.add(files -> {
                files.directory = folder.toString();
                files.location = Location.EXTERNAL;
                // The names stay the same from one export to the next.
                files.headers = Map.of(Header.CACHE_CONTROL, "no-cache");
            });
            // With path URLs, any address can be a page of the app.
            config.spaRoot.addHandler("/", call -> {
                boolean wantsPage = String.valueOf(call.header(Header.ACCEPT)).contains("text/html");
                if (!wantsPage || ROUTES.matcher(call.path()).matches()) {
                    throw Reason.NOT_FOUND.because("There is no such file or route.");
                }
                call.header(Header.CACHE_CONTROL, "no-cache").html(Files.readString(folder.resolve("index.html")));
            });
        });
    }
}

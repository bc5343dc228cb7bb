package dev.soba.app.data;

import com.sun.net.httpserver.HttpServer;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** A real backend, and beside it a web server for exports, so that their calls cross origins as they do in use. */
final class Servers implements AutoCloseable {
    private final Path data;
    private final HttpServer site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final URI root;
    private Backend backend;

    Servers(Path data) throws IOException {
        this(data, name -> Optional.empty());
    }

    Servers(Path data, Function<String, Optional<String>> secrets) throws IOException {
        this.data = data;
        backend =
                Backend.start(data, ServerOptions.onPort(0).withSecrets(secrets).withRunTimeout(Duration.ofMinutes(4)));
        root = backend.address();
        site.start();
    }

    Backend backend() {
        return backend;
    }

    Project pointed(Project project) {
        return BackendAddress.pointAt(project, root);
    }

    int sitePort() {
        return site.getAddress().getPort();
    }

    URI serve(Bundle bundle) {
        String folder = "/" + UUID.randomUUID() + "/";
        site.createContext(folder, exchange -> {
            try (exchange) {
                String asked = exchange.getRequestURI().getPath().substring(folder.length());
                String path = asked.isEmpty() ? "index.html" : asked;
                Content file = bundle.files().get(path);
                exchange.getResponseHeaders()
                        .set("Content-Type", String.valueOf(URLConnection.guessContentTypeFromName(path)));
                exchange.sendResponseHeaders(file == null ? 404 : 200, 0);
                exchange.getResponseBody().write(file == null ? new byte[0] : file.bytes());
            }
        });
        return URI.create("http://127.0.0.1:" + sitePort() + folder);
    }

    void stopBackend() {
        backend.close();
    }

    void startBackendAgain() throws IOException {
        backend = Backend.start(data, ServerOptions.onPort(root.getPort()));
    }

    @Override
    public void close() {
        site.stop(0);
        backend.close();
    }
}

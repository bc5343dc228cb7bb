package dev.soba.target.preview;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Content;
import dev.soba.target.bundle.PublicAssets;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.MaterialIcons;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers the requests of preview pages, and refuses those of any other site. */
final class PreviewRoutes implements HttpHandler {
    private static final int LARGEST_REPORT = 1 << 20;
    private static final String HTML = "text/html; charset=utf-8";
    private static final String JAVASCRIPT = "text/javascript; charset=utf-8";
    private static final Pattern SHOWN_REVISION = Pattern.compile("shown=(\\d{1,18})");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, String> TYPES = Map.of(
            "js",
            JAVASCRIPT,
            "mjs",
            JAVASCRIPT,
            "css",
            "text/css",
            "json",
            "application/json",
            "svg",
            "image/svg+xml",
            "woff",
            "font/woff",
            "woff2",
            "font/woff2",
            "ttf",
            "font/ttf",
            "otf",
            "font/otf",
            "wasm",
            "application/wasm");

    private final ProjectAssets assets;
    private final OpenPages pages;
    private final Supplier<Revision> current;

    PreviewRoutes(ProjectAssets assets, OpenPages pages, Supplier<Revision> current) {
        this.assets = assets;
        this.pages = pages;
        this.current = current;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Cache-Control", "no-store");
        // A script tag on another site sends no Origin, so the browser is told to refuse it the answer.
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        String path = exchange.getRequestURI().getPath().replaceFirst("^/", "");
        String page = String.valueOf(exchange.getRequestURI().getQuery());
        String method = exchange.getRequestMethod();
        if (!isFromPreview(exchange)) {
            answerEmpty(exchange, 403);
        } else if (method.equals("POST") && path.equals(".soba/errors")) {
            answerEmpty(
                    exchange, takeReport(exchange.getRequestBody(), report -> pages.report(page, errorsIn(report))));
        } else if (method.equals("POST") && path.equals(".soba/wires")) {
            answerEmpty(
                    exchange,
                    takeReport(exchange.getRequestBody(), report -> pages.report(WireWatch.Report.of(report))));
        } else if (method.equals("POST") && path.startsWith(ScratchRoutes.PREFIX)) {
            new ScratchRoutes(current.get().site().scratchFolder()).handle(exchange);
        } else if (!method.equals("GET")) {
            answerEmpty(exchange, 405);
        } else if (path.equals(".soba/events")) {
            pages.add(page, exchange, current);
        } else {
            serve(exchange, path);
        }
    }

    /** A foreign Host means that some site has pointed its own name at this machine. */
    private static boolean isFromPreview(HttpExchange exchange) {
        int port = exchange.getLocalAddress().getPort();
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        return (host.equals("127.0.0.1:" + port) || host.equals("localhost:" + port))
                && (origin == null || origin.equals("http://" + host));
    }

    private static int takeReport(InputStream body, Consumer<JsonNode> taker) throws IOException {
        byte[] report = body.readNBytes(LARGEST_REPORT + 1);
        if (report.length > LARGEST_REPORT) {
            return 413;
        }
        try {
            taker.accept(JSON.readTree(report));
            return 204;
        } catch (JsonProcessingException malformed) {
            return 400;
        }
    }

    private static List<ScriptError> errorsIn(JsonNode report) {
        return report.valueStream()
                .map(error -> new ScriptError(
                        error.path("component").asText(),
                        error.path("node").asText(),
                        error.path("message").asText()))
                .toList();
    }

    private void serve(HttpExchange exchange, String path) throws IOException {
        switch (path) {
            case "" -> serve(exchange, PreviewSite.FRONT_PAGE);
            case AppPage.SCRIPT ->
                answer(exchange, JAVASCRIPT, Content.of(current.get().script()));
            case ".soba/update.js" ->
                answer(exchange, JAVASCRIPT, Content.of(current.get().updateFrom(shownIn(exchange))));
            default -> {
                String html = current.get().pages().get(path);
                if (html == null) {
                    serveFile(exchange, path);
                } else {
                    answer(exchange, HTML, Content.of(html));
                }
            }
        }
    }

    private static long shownIn(HttpExchange exchange) {
        Matcher shown =
                SHOWN_REVISION.matcher(String.valueOf(exchange.getRequestURI().getQuery()));
        return shown.find() ? Long.parseLong(shown.group(1)) : 0;
    }

    private void serveFile(HttpExchange exchange, String path) throws IOException {
        Content file = MaterialIcons.FILES.get(path);
        if (file == null) {
            file = new PublicAssets(assets).find(path).map(Content::of).orElse(null);
        }
        if (file != null) {
            answer(exchange, typeOf(path), file);
        } else if (String.valueOf(exchange.getRequestHeaders().getFirst("Accept"))
                .contains("text/html")) {
            // With path URLs, any address can be a page of the app.
            serve(exchange, "");
        } else {
            answerEmpty(exchange, 404);
        }
    }

    private static String typeOf(String path) {
        String name = path.toLowerCase(Locale.ROOT);
        String guess =
                Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "application/octet-stream");
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), guess);
    }

    private static void answer(HttpExchange exchange, String type, Content content) throws IOException {
        try (exchange;
                InputStream stream = content.open()) {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(200, 0);
            stream.transferTo(exchange.getResponseBody());
        }
    }

    private static void answerEmpty(HttpExchange exchange, int status) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, -1);
        }
    }
}

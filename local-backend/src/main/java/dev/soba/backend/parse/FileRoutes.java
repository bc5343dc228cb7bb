package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.files.StoredFile;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Reception;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Mode;
import dev.soba.backend.records.Presenter;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Typed;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.util.IO;

/** Uploading, serving and deleting files. */
record FileRoutes(Uploads uploads, Mode mode, Reception reception) {
    /** Base64 makes the largest file a third larger. */
    private static final int LARGEST_ENVELOPE = 68 << 20;

    private static final Pattern SHOWN = Pattern.compile("(image|audio|video|font)/.*|text/plain|application/pdf");
    /** An SVG still draws, but as a page it gets no scripts and no origin. */
    private static final String NO_PAGE =
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src 'self'";

    /** A stored file never changes, but may be deleted, so browsers ask whether it is still there. */
    private static final String UNCHANGED = "\"stored\"";

    void addTo(RoutesConfig server) {
        server.post("/parse/files/{name}", this::receive);
        server.get("/parse/files/{application}/{name}", this::serve);
    }

    void addTo(ParseRoutes routes) {
        routes.add("DELETE files/*", this::delete);
    }

    /** The SDK sends a file as base64 in its envelope. Everyone else sends the bytes. */
    private void receive(Context http) {
        boolean mayBeEnvelope = http.header("X-Parse-Application-Id") == null
                && Objects.requireNonNullElse(http.contentType(), "").startsWith(ContentType.PLAIN);
        if (!mayBeEnvelope) {
            Uploads.checkSize(http.req().getContentLengthLong());
            save(ParseCall.of(http, reception, JsonNodeFactory.instance.objectNode()), http.bodyInputStream());
            return;
        }
        byte[] body = Bodies.bytes(http, LARGEST_ENVELOPE);
        Optional<ObjectNode> envelope = envelopeIn(body);
        ParseCall call = ParseCall.of(http, reception, envelope.orElseGet(JsonNodeFactory.instance::objectNode));
        if (call.method().equals("DELETE")) {
            Bodies.answer(http, delete(call));
        } else {
            save(
                    call,
                    new ByteArrayInputStream(envelope.map(FileRoutes::content).orElse(body)));
        }
    }

    private static Optional<ObjectNode> envelopeIn(byte[] body) {
        try {
            return Optional.of(Bodies.object(body)).filter(json -> json.has("_ApplicationId"));
        } catch (RefusedException plainText) {
            return Optional.empty();
        }
    }

    private static byte[] content(JsonNode envelope) {
        try {
            return Base64.getMimeDecoder().decode(envelope.path("base64").asText());
        } catch (IllegalArgumentException damage) {
            throw Reason.INVALID_REQUEST.because("The file's “base64” cannot be decoded.");
        }
    }

    private void save(ParseCall call, InputStream content) {
        if (call.caller().equals(Caller.ANONYMOUS) && mode == Mode.PRODUCTION) {
            throw Reason.FORBIDDEN.because("In production, only a user who is logged in may upload a file.");
        }
        String name = uploads.save(call.path().get(1), content);
        Bodies.answer(
                call.http(),
                call.created(Presenter.file(name, call.view().filesAddress()).without(Typed.KIND)));
    }

    private void serve(Context http) throws IOException {
        String name = Reception.segments(http.path()).get(3);
        StoredFile file = uploads.find(name);
        String type = Objects.requireNonNullElse(MimeTypes.DEFAULTS.getMimeByExtension(name), ContentType.OCTET_STREAM);
        boolean shown = SHOWN.matcher(type).matches();
        String encodedName = URLEncoder.encode(Uploads.originalName(name), StandardCharsets.UTF_8)
                .replace("+", "%20");
        // Browsers refuse to show a PDF in a sandbox, and their viewer gives it no reach into the origin.
        if (!type.equals("application/pdf")) {
            http.header(Header.CONTENT_SECURITY_POLICY, NO_PAGE);
        }
        http.header(Header.CONTENT_DISPOSITION, (shown ? "inline" : "attachment") + "; filename*=UTF-8''" + encodedName)
                .header(Header.CACHE_CONTROL, "private, no-cache")
                .header(Header.ETAG, UNCHANGED)
                .header(Header.ACCEPT_RANGES, "bytes")
                .contentType(shown ? type : ContentType.OCTET_STREAM);
        if (UNCHANGED.equals(http.header(Header.IF_NONE_MATCH))) {
            http.status(HttpStatus.NOT_MODIFIED);
        } else {
            send(file, http);
        }
    }

    /** Players ask for one part at a time. Javalin's own support sends more than the part, which Safari refuses. */
    private static void send(StoredFile file, Context http) throws IOException {
        long size = file.size();
        List<ByteRange> ranges =
                ByteRange.parse(Reception.header(http, Header.RANGE).stream().toList(), size);
        boolean partial = ranges.size() == 1;
        long length = partial ? ranges.get(0).getLength() : size;
        if (partial) {
            http.status(HttpStatus.PARTIAL_CONTENT)
                    .header(Header.CONTENT_RANGE, ranges.get(0).toHeaderValue(size));
        }
        http.res().setContentLengthLong(length);
        try (InputStream content = file.open()) {
            content.skipNBytes(partial ? ranges.get(0).first() : 0);
            IO.copy(content, http.res().getOutputStream(), length);
        }
    }

    private JsonNode delete(ParseCall call) {
        call.requireAdmin();
        uploads.delete(call.path().get(1));
        return call.body().objectNode();
    }
}

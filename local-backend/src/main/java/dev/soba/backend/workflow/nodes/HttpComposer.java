package dev.soba.backend.workflow.nodes;

import dev.soba.backend.files.Uploads;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.engine.nodes.Texts;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Makes the request that the inputs of an HTTP Request node describe. */
record HttpComposer(
        Function<String, Object> input, Function<String, Map<String, Object>> prefixed, RunContext context) {
    private static final String CONTENT_TYPE = "Content-Type";

    WebMessage compose() {
        String address = Texts.filled(Errand.required(text("url"), "No URL is set."), this::pathPart);
        String method = text("method").toUpperCase(Locale.ROOT);
        Map<String, String> headers = WebMessage.headersOf(prefixed.apply("headers-"));
        if (text("authType").equals("bearer") && !text("token").isEmpty()) {
            headers.put("Authorization", "Bearer " + text("token"));
        } else if (text("authType").equals("basic")) {
            headers.put(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(WebMessage.bytesOf(text("username") + ":" + text("password"))));
        }
        return new WebMessage(
                method,
                WebMessage.withQuery(address, prefixed.apply("query-")),
                headers,
                method.matches("GET|HEAD") ? new byte[0] : body(headers));
    }

    private String text(String port) {
        return Values.textOrEmpty(input.apply(port));
    }

    /** Left empty, or as dots, it would make the address mean something else, such as all records in place of one. */
    private String pathPart(String name) {
        if (text("path-" + name).matches("\\.{0,2}")) {
            throw new NodeFailure("{%s} in the URL has no usable value.".formatted(name));
        }
        return WebMessage.encoded(text("path-" + name));
    }

    private byte[] body(Map<String, String> headers) {
        String kind = text("bodyType");
        Object body = input.apply("body");
        if (kind.equals("file")) {
            headers.putIfAbsent(CONTENT_TYPE, "application/octet-stream");
            return fileOf(body).orElseThrow(() -> new NodeFailure("No file has arrived at Body."));
        }
        Map<String, Object> listed = kind.equals("text") ? Map.of() : prefixed.apply("body-");
        if (listed.isEmpty() && (!Values.isSet(body) || body.equals(""))) {
            return new byte[0];
        }
        Optional<Object> data =
                body instanceof String text && !text.isEmpty() ? JsonValues.parse(text) : Optional.of(body);
        Map<String, Object> fields = Values.members(data.orElse(body));
        fields.putAll(listed);
        if (kind.equals("multipart")) {
            return multipart(fields, headers);
        }
        headers.putIfAbsent(
                CONTENT_TYPE,
                switch (kind) {
                    case "text" -> "text/plain;charset=UTF-8";
                    case "form" -> "application/x-www-form-urlencoded";
                    default -> "application/json";
                });
        if (kind.equals("json") && data.isEmpty()) {
            throw new NodeFailure("Body is not valid JSON.");
        }
        return WebMessage.bytesOf(
                kind.equals("form") && !fields.isEmpty()
                        ? WebMessage.formOf(fields)
                        : listed.isEmpty() ? body : fields);
    }

    /** Bytes from a script or a download, or a file that the backend stores. */
    private Optional<byte[]> fileOf(Object value) {
        if (Values.opened(value) instanceof byte[] bytes) {
            return Optional.of(bytes);
        }
        try {
            return Values.member(value, Typed.KIND).equals(ColumnType.FILE.id())
                    ? Optional.of(context.surroundings()
                            .data()
                            .uploads()
                            .find(Values.text(Values.member(value, "name")))
                            .bytes())
                    : Optional.empty();
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    private byte[] multipart(Map<String, Object> fields, Map<String, String> headers) {
        String boundary = "soba" + UUID.randomUUID();
        headers.put(CONTENT_TYPE, "multipart/form-data; boundary=" + boundary);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WebMessage.pairsOf(fields).forEach(field -> {
            Optional<byte[]> file = fileOf(field.getValue());
            String name = Values.member(field.getValue(), "name") instanceof String stored
                    ? Uploads.originalName(stored)
                    : "file";
            out.writeBytes(WebMessage.bytesOf("--%s\r\nContent-Disposition: form-data; name=%s%s\r\n\r\n"
                    .formatted(
                            boundary,
                            quoted(field.getKey()),
                            file.isPresent()
                                    ? "; filename=" + quoted(name) + "\r\nContent-Type: application/octet-stream"
                                    : "")));
            out.writeBytes(file.orElseGet(() -> WebMessage.bytesOf(field.getValue())));
            out.writeBytes(WebMessage.bytesOf("\r\n"));
        });
        out.writeBytes(WebMessage.bytesOf("--" + boundary + "--\r\n"));
        return out.toByteArray();
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }
}

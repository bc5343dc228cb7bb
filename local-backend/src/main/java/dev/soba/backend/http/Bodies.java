package dev.soba.backend.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Reads the JSON that clients send, within limits, and writes the JSON that they get. */
public final class Bodies {
    public static final int LARGEST = 10 << 20;

    private static final int DEEPEST_NESTING = 64;
    private static final int LONGEST_TEXT = 100 << 20;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST_NESTING)
                            .maxStringLength(LONGEST_TEXT)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Bodies() {}

    public static byte[] bytes(Context call, int limit) {
        long stated = call.req().getContentLengthLong();
        checkSize(stated, limit);
        try {
            // A chunked body states no length.
            byte[] body = call.bodyInputStream().readNBytes(stated < 0 ? limit + 1 : (int) stated);
            checkSize(body.length, limit);
            return body;
        } catch (IOException cutOff) {
            throw Reason.INVALID_REQUEST.because("The body ended early.");
        }
    }

    private static void checkSize(long bytes, int limit) {
        if (bytes > limit) {
            throw Reason.TOO_LARGE.because("The body is larger than the limit of %d MB.".formatted(limit >> 20));
        }
    }

    public static ObjectNode object(Context call) {
        return object(bytes(call, LARGEST));
    }

    /** No body counts as an empty object. */
    public static ObjectNode optionalObject(Context call) {
        byte[] body = bytes(call, LARGEST);
        return body.length == 0 ? JSON.createObjectNode() : object(body);
    }

    public static ObjectNode object(byte[] body) {
        return object(parse("The body", body));
    }

    public static ObjectNode object(JsonNode body) {
        if (body instanceof ObjectNode values) {
            return values;
        }
        throw Reason.INVALID_REQUEST.because("The body must be a JSON object, such as {\"title\": \"Buy tea\"}.");
    }

    public static JsonNode parse(String subject, String text) {
        return parse(subject, text.getBytes(StandardCharsets.UTF_8));
    }

    private static JsonNode parse(String subject, byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (StreamConstraintsException excess) {
            throw Reason.INVALID_REQUEST.because(
                    "%s nests deeper than the limit of %d levels, or has an overlong name or number."
                            .formatted(subject, DEEPEST_NESTING));
        } catch (JsonProcessingException damage) {
            JsonLocation place = damage.getLocation();
            throw Reason.INVALID_REQUEST.because("%s is not valid JSON at line %d, column %d."
                    .formatted(subject, place.getLineNr(), place.getColumnNr()));
        } catch (IOException unknownEncoding) {
            throw Reason.INVALID_REQUEST.because(subject + " is not text in UTF-8.");
        }
    }

    public static void answer(Context call, JsonNode json) {
        try {
            call.contentType(ContentType.JSON).result(JSON.writeValueAsBytes(json));
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static ObjectNode with(String key, JsonNode value) {
        return JSON.createObjectNode().set(key, value);
    }

    public static ObjectNode results(Collection<? extends JsonNode> items) {
        return with("results", JSON.createArrayNode().addAll(items));
    }

    public static ObjectNode success() {
        return with("success", BooleanNode.TRUE);
    }
}

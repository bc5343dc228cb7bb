package dev.soba.backend.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.store.RefusedException;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads the JSON that clients send, within limits. */
final class RequestJson {
    private static final int LARGEST_BODY = 10 << 20;
    private static final int DEEPEST_NESTING = 64;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private RequestJson() {}

    static ObjectNode body(Context request) throws IOException {
        checkSize(request.req().getContentLengthLong());
        // A chunked body states no length.
        byte[] body = request.bodyInputStream().readNBytes(LARGEST_BODY + 1);
        checkSize(body.length);
        if (parse("The body", body) instanceof ObjectNode values) {
            return values;
        }
        throw new RefusedException("The body must be a JSON object, such as {\"title\": \"Buy tea\"}.");
    }

    static JsonNode parameter(String name, String text) {
        return parse("The parameter “" + name + "”", text.getBytes(StandardCharsets.UTF_8));
    }

    private static void checkSize(long bytes) {
        if (bytes > LARGEST_BODY) {
            throw new ContentTooLargeResponse(
                    "The body is larger than the limit of %d MB.".formatted(LARGEST_BODY >> 20));
        }
    }

    private static JsonNode parse(String subject, byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (StreamConstraintsException excess) {
            throw new RefusedException("%s nests deeper than the limit of %d levels, or has an overlong name or number."
                    .formatted(subject, DEEPEST_NESTING));
        } catch (JsonProcessingException damage) {
            JsonLocation place = damage.getLocation();
            throw new RefusedException("%s is not valid JSON at line %d, column %d."
                    .formatted(subject, place.getLineNr(), place.getColumnNr()));
        } catch (IOException unknownEncoding) {
            throw new RefusedException(subject + " is not text in UTF-8.");
        }
    }
}

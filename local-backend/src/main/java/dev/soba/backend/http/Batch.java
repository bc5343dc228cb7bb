package dev.soba.backend.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Reads the requests of a batch, which both faces write as {@code {method, path, body}}. */
public final class Batch {
    private Batch() {}

    /** The function turns the parts of a path into the table and, if there is one, the id. */
    public static List<Write> writesOf(JsonNode body, UnaryOperator<List<String>> tableAndId) {
        if (!body.path("requests").isArray()) {
            throw Reason.INVALID_REQUEST.because(
                    "A batch needs “requests”: an array of {\"method\", \"path\", \"body\"}.");
        }
        return Records.eachOf(body.path("requests").valueStream().toList(), request -> {
            String method = request.path("method").asText().toUpperCase(Locale.ROOT);
            String path = request.path("path").asText();
            List<String> place = tableAndId.apply(Reception.segments(path));
            return switch (method + place.size()) {
                case "POST1" -> Write.create(place.get(0), Bodies.object(request.path("body")));
                case "PUT2", "PATCH2" -> Write.update(place.get(0), place.get(1), Bodies.object(request.path("body")));
                case "DELETE2" -> Write.delete(place.get(0), place.get(1));
                default ->
                    throw Reason.INVALID_REQUEST.because(
                            "“%s %s” cannot be part of a batch, which creates, changes and deletes records."
                                    .formatted(method, path));
            };
        });
    }
}

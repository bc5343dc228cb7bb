package dev.soba.app.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;

/** An issue or a pull request. Its texts are whatever someone typed. */
record Topic(Kind kind, int number, String title, String state, List<String> labels, Post opening) {
    enum Kind {
        ISSUE,
        PULL_REQUEST
    }

    record Post(String author, Instant time, String text) {
        static Post of(JsonNode json) {
            Instant time;
            try {
                time = Instant.parse(json.path("created_at").asText());
            } catch (DateTimeParseException missing) {
                time = Instant.EPOCH;
            }
            return new Post(
                    json.path("user").path("login").asText("A deleted account"),
                    time,
                    json.path("body").asText(""));
        }
    }

    static Topic of(Kind kind, JsonNode json) {
        boolean isMerged =
                json.hasNonNull("merged_at") || json.path("pull_request").hasNonNull("merged_at");
        boolean isOpen = json.path("state").asText().equals("open");
        String state =
                isMerged ? "Merged" : !isOpen ? "Closed" : json.path("draft").asBoolean() ? "Draft" : "Open";
        return new Topic(
                kind,
                json.path("number").asInt(),
                json.path("title").asText(""),
                state,
                json.path("labels")
                        .valueStream()
                        .map(label -> label.path("name").asText(label.asText()))
                        .toList(),
                Post.of(json));
    }
}

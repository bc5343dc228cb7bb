package dev.soba.backend.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.store.Filter;
import dev.soba.backend.store.Query;
import dev.soba.backend.store.RefusedException;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a query from the parameters of a request. */
record QueryParameters(Context request) {
    private static final int USUAL_PAGE = 100;
    private static final int LARGEST_PAGE = 1000;

    Query query() {
        return new Query(
                text("where")
                        .map(where -> WhereReader.read(RequestJson.parameter("where", where)))
                        .orElse(Filter.EVERYTHING),
                text("sort").map(QueryParameters::order).orElse(List.of()),
                number("limit", LARGEST_PAGE).orElse(USUAL_PAGE),
                number("skip", Integer.MAX_VALUE).orElse(0),
                flag("count"));
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(request.queryParam(name)).map(String::strip).filter(text -> !text.isEmpty());
    }

    private Optional<Integer> number(String name, int largest) {
        return text(name).map(text -> {
            if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) > largest) {
                throw new RefusedException(
                        "The parameter “%s” must be a whole number from 0 to %d.".formatted(name, largest));
            }
            return Integer.parseInt(text);
        });
    }

    private boolean flag(String name) {
        return switch (text(name).orElse("false")) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new RefusedException("The parameter “%s” must be true or false.".formatted(name));
        };
    }

    private static List<Query.Order> order(String sort) {
        return sortKeys(sort)
                .map(String::strip)
                .map(key -> key.startsWith("-") ? new Query.Order(key.substring(1), true) : new Query.Order(key, false))
                .distinct()
                .toList();
    }

    private static Stream<String> sortKeys(String sort) {
        if ("[{\"".indexOf(sort.charAt(0)) < 0) {
            return Arrays.stream(sort.split(","));
        }
        JsonNode json = RequestJson.parameter("sort", sort);
        return (json.isArray() ? json.valueStream() : Stream.of(json)).map(key -> {
            if (!key.isTextual()) {
                throw new RefusedException(
                        "The parameter “sort” must list fields, such as [\"-priority\", \"title\"].");
            }
            return key.asText();
        });
    }
}

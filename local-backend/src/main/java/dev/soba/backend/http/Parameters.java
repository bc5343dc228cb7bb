package dev.soba.backend.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.records.View;
import dev.soba.backend.refusal.Reason;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a request asks for, whether it came as text in the address or as JSON in the body. */
public record Parameters(ObjectNode values, Dialect dialect) {
    private static final int USUAL_PAGE = 100;
    private static final int LARGEST_PAGE = 10_000;
    private static final int MOST_SORT_KEYS = 16;

    public static Parameters of(Context call, Dialect dialect) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        if (call.queryString() != null) {
            call.queryParamMap().forEach((name, texts) -> texts.forEach(text -> values.put(name, text)));
        }
        return new Parameters(values, dialect);
    }

    public Optional<String> text(String name) {
        return given(name).map(JsonNode::asText);
    }

    private Optional<JsonNode> given(String name) {
        return values.optional(name)
                .filter(value ->
                        !value.isNull() && !(value.isTextual() && value.asText().isBlank()));
    }

    public Optional<JsonNode> json(String name) {
        return given(name)
                .map(value -> value.isTextual() ? Bodies.parse("The parameter “" + name + "”", value.asText()) : value);
    }

    public boolean flag(String name) {
        return switch (text(name).orElse("false").strip()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw Reason.INVALID_QUERY.because("The parameter “%s” must be true or false.".formatted(name));
        };
    }

    public Filter filter() {
        return json("where").map(where -> WhereReader.read(where, dialect)).orElse(Filter.EVERYTHING);
    }

    public Query query() {
        List<String> keys = names(values.has("order") ? "order" : "sort");
        if (keys.size() > MOST_SORT_KEYS) {
            throw Reason.INVALID_QUERY.because(
                    "The order has more than the limit of %d fields.".formatted(MOST_SORT_KEYS));
        }
        return new Query(
                filter(),
                keys.stream().map(Query.Order::by).toList(),
                number("limit", LARGEST_PAGE).orElse(USUAL_PAGE),
                number("skip", Integer.MAX_VALUE).orElse(0));
    }

    public View view(String filesAddress) {
        return new View(
                dialect,
                filesAddress,
                flag("includeAll") ? List.of("*") : names("include"),
                names("keys"),
                names("excludeKeys"));
    }

    private Optional<Integer> number(String name, int largest) {
        return text(name).map(String::strip).map(text -> {
            if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) > largest) {
                throw Reason.INVALID_QUERY.because(
                        "The parameter “%s” must be a whole number from 0 to %d.".formatted(name, largest));
            }
            return Integer.parseInt(text);
        });
    }

    /** Fields, with commas between them or as a JSON array. */
    private List<String> names(String name) {
        Optional<JsonNode> value = given(name);
        if (value.isEmpty()) {
            return List.of();
        }
        boolean plain = value.get().isTextual()
                && "[{\"".indexOf(value.get().asText().strip().charAt(0)) < 0;
        JsonNode json = plain ? value.get() : json(name).orElseThrow();
        return (json.isArray() ? json.valueStream() : Stream.of(json))
                .flatMap(item -> {
                    if (!item.isTextual()) {
                        throw Reason.INVALID_QUERY.because(
                                "The parameter “%s” must list fields, such as [\"priority\", \"title\"]."
                                        .formatted(name));
                    }
                    return Arrays.stream(item.asText().split(","));
                })
                .map(String::strip)
                .filter(field -> !field.isEmpty())
                .distinct()
                .toList();
    }

    /** The stages of an aggregate: a {@code pipeline}, or one parameter for each. */
    public List<JsonNode> stages() {
        Optional<JsonNode> pipeline = json("pipeline");
        if (pipeline.isPresent()) {
            return pipeline.get().isArray() ? pipeline.get().valueStream().toList() : List.of(pipeline.get());
        }
        return Stream.of("where", "match", "group", "project", "sort", "skip", "limit")
                .flatMap(stage -> json(stage).or(() -> json("$" + stage)).stream()
                        .<JsonNode>map(argument -> Bodies.with(stage.equals("where") ? "match" : stage, argument)))
                .toList();
    }
}

package dev.soba.app.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** Input that is near enough to the real thing to get past a parser's first line. */
final class Scrambles {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final List<String> AWKWARD = List.of(
            "",
            " ",
            "\n",
            "\r\n",
            "\t",
            "\0",
            "\\",
            "\"",
            "'",
            "%",
            "$",
            "/",
            ".",
            "*",
            "(",
            "[",
            "{",
            "ö",
            "İ",
            "😀",
            "\uD83D",
            "\uFEFF",
            "-1",
            "0",
            "1e999",
            "99999999999999999999");

    private Scrambles() {}

    /** The words of a language, separated by “¦”, in any order and among awkward characters. */
    static Arbitrary<String> text(String words) {
        return Arbitraries.frequencyOf(
                        Tuple.of(5, Arbitraries.of(words.split("¦"))), Tuple.of(1, Arbitraries.of(AWKWARD)))
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    /** Any JSON whose keys and texts are these words, or awkward. */
    static Arbitrary<JsonNode> json(String words) {
        Arbitrary<String> word = Arbitraries.frequencyOf(
                Tuple.of(6, Arbitraries.of(words.split(" "))), Tuple.of(1, Arbitraries.of(AWKWARD)));
        Arbitrary<JsonNode> plain = Arbitraries.oneOf(
                word.map(JSON::textNode),
                Arbitraries.of(0.0, 1.0, -1.0, 0.5, 91.0, 1e10, 1e308).map(Json::of),
                Arbitraries.of(JSON.nullNode(), JSON.booleanNode(true), JSON.booleanNode(false)));
        return Arbitraries.recursive(
                () -> plain,
                inner -> Arbitraries.frequencyOf(
                        Tuple.of(1, plain),
                        Tuple.of(
                                1,
                                inner.list()
                                        .ofMaxSize(3)
                                        .<JsonNode>map(items -> JSON.arrayNode().addAll(items))),
                        Tuple.of(
                                3,
                                Arbitraries.maps(word, inner)
                                        .ofMaxSize(2)
                                        .<JsonNode>map(
                                                members -> JSON.objectNode().setAll(members)))),
                0,
                4);
    }

    /** The pointer to each value in a document. */
    static Stream<String> placesIn(JsonNode value, String place) {
        Stream<String> inner = value.isArray()
                ? IntStream.range(0, value.size())
                        .boxed()
                        .flatMap(index -> placesIn(value.get(index), place + "/" + index))
                : value.propertyStream()
                        .flatMap(member -> placesIn(
                                member.getValue(),
                                place + "/" + member.getKey().replace("~", "~0").replace("/", "~1")));
        return Stream.concat(Stream.of(place), inner);
    }
}

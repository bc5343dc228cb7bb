package dev.soba.core.nodes.script;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the members of an object that a script's text names, comments included. */
public final class Mentions {
    private static final String MEMBER =
            "(?:\\.([\\p{L}\\w$]++)|\\[\\s*+\"([^\"\\n]++)\"\\s*+]|\\[\\s*+'([^'\\n]++)'\\s*+])";

    private Mentions() {}

    /** The names in {@code owner.name} and {@code owner["name"]}. */
    public static List<String> of(String owner, String script) {
        return find(owner + MEMBER, script);
    }

    /** Those of them that are called with no arguments, as signals are. */
    static List<String> called(String owner, String script) {
        return find(owner + MEMBER + "(?:\\.send)?\\s*+\\(\\s*+\\)", script);
    }

    private static List<String> find(String pattern, String script) {
        return Pattern.compile(pattern)
                .matcher(script)
                .results()
                .flatMap(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull))
                .distinct()
                .toList();
    }
}

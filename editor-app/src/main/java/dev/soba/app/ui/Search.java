package dev.soba.app.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Finds items by the words typed, best match first. */
public final class Search {
    private static final int NO_MATCH = Integer.MAX_VALUE;

    private Search() {}

    /** Matches in an item's name come before those in its other text. Equal ones keep their order. */
    public static <T> List<T> rank(List<T> items, String query, Function<T, String> name, Function<T, String> other) {
        String wanted = normal(query);
        if (wanted.isEmpty()) {
            return items;
        }
        record Scored<T>(T item, int distance) {}
        return items.stream()
                .map(item -> new Scored<>(item, distance(wanted, normal(name.apply(item)), normal(other.apply(item)))))
                .filter(scored -> scored.distance() != NO_MATCH)
                .sorted(Comparator.comparingInt(Scored::distance))
                .map(Scored::item)
                .toList();
    }

    private static int distance(String wanted, String name, String other) {
        if (name.equals(wanted)) {
            return 0;
        }
        if (name.startsWith(wanted)) {
            return 1;
        }
        if (name.contains(" " + wanted)) {
            return 2;
        }
        if (hasEveryWord(name, wanted)) {
            return 3;
        }
        return hasEveryWord(name + " " + other, wanted) ? 4 : NO_MATCH;
    }

    private static boolean hasEveryWord(String text, String words) {
        return Arrays.stream(words.split("\\s+")).allMatch(text::contains);
    }

    private static String normal(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}

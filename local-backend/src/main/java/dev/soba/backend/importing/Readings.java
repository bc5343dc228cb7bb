package dev.soba.backend.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Which of two ways of reading fit all cells of a column so far, and whether they ever disagree. */
final class Readings<T extends Enum<T>> {
    private final List<T> ways;
    private final BiFunction<T, String, Optional<JsonNode>> reader;
    private Optional<Doubt> doubt = Optional.empty();

    /** A cell that can be read in both ways, with different results. */
    record Doubt(long row, String text) {}

    Readings(T[] ways, BiFunction<T, String, Optional<JsonNode>> reader) {
        this.ways = new ArrayList<>(List.of(ways));
        this.reader = reader;
    }

    /** A cell that cannot tell the ways apart is read only once. */
    void take(long row, String text, boolean mayDiffer) {
        if (ways.isEmpty()) {
            return;
        }
        Optional<JsonNode> first = reader.apply(ways.get(0), text);
        if (ways.size() == 2) {
            Optional<JsonNode> second = mayDiffer ? reader.apply(ways.get(1), text) : first;
            if (second.isEmpty()) {
                ways.remove(1);
            } else if (doubt.isEmpty() && first.isPresent() && !first.equals(second)) {
                doubt = Optional.of(new Doubt(row, text));
            }
        }
        if (first.isEmpty()) {
            ways.remove(0);
        }
    }

    boolean fit() {
        return !ways.isEmpty();
    }

    Optional<T> settled() {
        return ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty();
    }

    Optional<Doubt> doubt() {
        return doubt.filter(found -> ways.size() == 2);
    }
}

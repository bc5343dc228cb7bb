package dev.soba.core.catalogue;

import dev.soba.core.json.Fields;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A type that can take the place of a deprecated one, or of one that a target lacks.
 *
 * @param renaming the successor's name for a port of the old node
 * @param condition what else must hold for the meaning to stay
 * @param parameters what the successor must be given, unless the node sets it, to make up for other defaults
 */
public record Successor(String type, Renaming renaming, Predicate<PortContext> condition, Fields parameters) {
    @FunctionalInterface
    public interface Renaming {
        String nameOf(PortContext old, String port);
    }

    public static Successor of(String type) {
        return new Successor(type, (old, port) -> port, old -> true, Fields.EMPTY);
    }

    public Successor renaming(Renaming newRenaming) {
        return new Successor(type, newRenaming, condition, parameters);
    }

    /** Takes the new name of each port that has another. */
    public Successor renaming(Map<String, String> names) {
        return renaming((old, port) -> names.getOrDefault(port, port));
    }

    public Successor onlyIf(Predicate<PortContext> newCondition) {
        return new Successor(type, renaming, newCondition, parameters);
    }

    public Successor given(Fields newParameters) {
        return new Successor(type, renaming, condition, newParameters);
    }
}

package dev.soba.core.lineage;

import dev.soba.core.catalogue.Plug;
import java.util.Optional;

/** Somewhere that a value passes. */
sealed interface Stop {
    /** A node as a whole: each of its inputs may affect each of its outputs. */
    record Whole(Place place) implements Stop {}

    /** A port that has nothing to do with the node's other ports, such as one property of an Object. */
    record Lane(Place place, Plug plug, String port) implements Stop {}

    /** Something that nodes share without a wire, such as a Variable or the input of a component. */
    record Shared(String kind, String owner, String name) implements Stop {}

    static Optional<Place> placeOf(Stop stop) {
        if (stop instanceof Whole whole) {
            return Optional.of(whole.place());
        }
        return stop instanceof Lane lane ? Optional.of(lane.place()) : Optional.empty();
    }
}

package dev.soba.core.lineage;

import dev.soba.core.project.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the ways that values can take in a project. */
final class Flow {
    private final Map<Stop, List<Step>> onward = new HashMap<>();
    private final Map<Stop, List<Step>> backward = new HashMap<>();

    /** How a step relates to the instances of components. */
    enum Crossing {
        NONE,
        INTO_INSTANCE,
        OUT_OF_INSTANCE,
        /** To something that all instances share. */
        ACROSS_APP
    }

    record Step(Stop to, Crossing crossing, @Nullable Connection wire) {}

    void add(Stop from, Stop to, Crossing crossing) {
        Crossing reversed = switch (crossing) {
            case INTO_INSTANCE -> Crossing.OUT_OF_INSTANCE;
            case OUT_OF_INSTANCE -> Crossing.INTO_INSTANCE;
            case NONE, ACROSS_APP -> crossing;
        };
        add(from, new Step(to, crossing, null), new Step(from, reversed, null));
    }

    void addWire(Stop from, Stop to, Connection wire) {
        add(from, new Step(to, Crossing.NONE, wire), new Step(from, Crossing.NONE, wire));
    }

    List<Step> stepsFrom(Stop stop, Lineage.Direction direction) {
        return (direction == Lineage.Direction.EFFECTS ? onward : backward).getOrDefault(stop, List.of());
    }

    Stream<Stop> stopsAt(Place place) {
        return Stream.concat(onward.keySet().stream(), backward.keySet().stream())
                .filter(stop -> Stop.placeOf(stop).filter(place::equals).isPresent());
    }

    private void add(Stop from, Step there, Step back) {
        onward.computeIfAbsent(from, stop -> new ArrayList<>()).add(there);
        backward.computeIfAbsent(there.to(), stop -> new ArrayList<>()).add(back);
    }
}

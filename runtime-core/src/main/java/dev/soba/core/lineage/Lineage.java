package dev.soba.core.lineage;

import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.lineage.Flow.Step;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Answers where the values of a node or wire come from, and what they affect. */
public final class Lineage {
    /** Beyond this depth of instances, a value may leave a component through any of its instances. */
    private static final int DEEPEST_NESTING = 4;

    public enum Direction {
        SOURCES,
        EFFECTS
    }

    private final Flow flow = new Flow();
    private final Map<Place, NodeLinks> links = new HashMap<>();

    /** It knows the instances that the way has gone into, so that it comes out of the same ones. */
    private record Visit(Stop stop, List<Place> entered) {}

    public Lineage(ProjectPorts ports) {
        Owners owners = new Owners(ports);
        for (Component component : ports.project().components()) {
            for (Node node : component.graph().nodes()) {
                links.putIfAbsent(new Place(component.name(), node.id()), new NodeLinks(flow, owners, component, node));
            }
            for (Connection wire : component.graph().connections()) {
                endOf(component.name(), wire, Plug.OUTPUT)
                        .ifPresent(from -> endOf(component.name(), wire, Plug.INPUT)
                                .ifPresent(to -> flow.addWire(from, to, wire)));
            }
        }
    }

    public Trail of(Place node, Direction direction) {
        return links.containsKey(node)
                ? follow(
                        Stream.concat(Stream.of(new Stop.Whole(node)), flow.stopsAt(node))
                                .toList(),
                        direction)
                : Trail.EMPTY;
    }

    public Trail of(String component, Connection wire, Direction direction) {
        Optional<Stop> start = endOf(component, wire, direction == Direction.SOURCES ? Plug.OUTPUT : Plug.INPUT);
        if (start.isEmpty()) {
            return Trail.EMPTY;
        }
        Trail trail = follow(List.of(start.get()), direction);
        add(trail.wires(), component, wire);
        return trail;
    }

    private Optional<Stop> endOf(String component, Connection wire, Plug plug) {
        boolean atInput = plug == Plug.INPUT;
        return Optional.ofNullable(links.get(new Place(component, atInput ? wire.toId() : wire.fromId())))
                .map(node -> node.stopAt(plug, atInput ? wire.toPort() : wire.fromPort()));
    }

    private Trail follow(List<Stop> starts, Direction direction) {
        Trail trail = new Trail(new LinkedHashMap<>(), new HashMap<>(), new HashMap<>());
        Map<Stop, Set<Place>> arrivals = new LinkedHashMap<>();
        Map<Stop, Set<Place>> departures = new HashMap<>();
        Set<Visit> seen = new LinkedHashSet<>();
        starts.forEach(stop -> seen.add(new Visit(stop, List.of())));
        Deque<Visit> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            Optional<Place> here = Stop.placeOf(visit.stop());
            here.ifPresent(place -> add(trail.nodes(), place.component(), place.nodeId()));
            for (Step step : flow.stepsFrom(visit.stop(), direction)) {
                take(visit, step).ifPresent(next -> {
                    Optional<Place> there = Stop.placeOf(next.stop());
                    if (step.wire() != null) {
                        add(trail.wires(), here.orElseThrow().component(), step.wire());
                    } else if (there.isEmpty()) {
                        add(arrivals, next.stop(), here.orElseThrow());
                    } else if (here.isEmpty()) {
                        add(departures, visit.stop(), there.get());
                    }
                    if (seen.add(next)) {
                        waiting.add(next);
                    }
                });
            }
        }
        arrivals.forEach((shared, from) -> connect(from, departures.getOrDefault(shared, Set.of()), trail));
        return trail;
    }

    private static Optional<Visit> take(Visit visit, Step step) {
        List<Place> entered = visit.entered();
        return switch (step.crossing()) {
            case NONE -> Optional.of(new Visit(step.to(), entered));
            case ACROSS_APP -> Optional.of(new Visit(step.to(), List.of()));
            case INTO_INSTANCE ->
                Optional.of(new Visit(
                        step.to(),
                        Stream.concat(Stop.placeOf(visit.stop()).stream(), entered.stream())
                                .limit(DEEPEST_NESTING)
                                .toList()));
            case OUT_OF_INSTANCE ->
                entered.isEmpty() || Stop.placeOf(step.to()).equals(Optional.of(entered.get(0)))
                        ? Optional.of(
                                new Visit(step.to(), entered.stream().skip(1).toList()))
                        : Optional.empty();
        };
    }

    /** Each node gets one way into each other component on the far side. */
    private static void connect(Set<Place> one, Set<Place> other, Trail trail) {
        for (List<Set<Place>> sides : List.of(List.of(one, other), List.of(other, one))) {
            Map<String, Place> doors = new LinkedHashMap<>();
            sides.get(1).forEach(place -> doors.putIfAbsent(place.component(), place));
            for (Place place : sides.get(0)) {
                doors.values().stream()
                        .filter(door -> !door.component().equals(place.component()))
                        .forEach(door -> add(trail.continuations(), place, door));
            }
        }
    }

    private static <K, V> void add(Map<K, Set<V>> sets, K key, V value) {
        sets.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(value);
    }
}

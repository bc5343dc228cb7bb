package dev.soba.core.lineage;

import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The nodes and wires that a question has led to, by component.
 *
 * @param continuations for a node at which the trail leaves its component, where it goes on
 */
public record Trail(
        Map<String, Set<String>> nodes, Map<String, Set<Connection>> wires, Map<Place, Set<Place>> continuations) {
    public static final Trail EMPTY = new Trail(Map.of(), Map.of(), Map.of());

    /** The nodes that are an instance of a component, or that show it as a template, page or popup. */
    public static Trail usesOf(ProjectPorts ports, String name) {
        Map<String, Set<String>> nodes = new TreeMap<>();
        for (Component component : ports.project().components()) {
            component.graph().nodes().stream()
                    .filter(node ->
                            ComponentReferences.of(ports, component, node).contains(name))
                    .forEach(node -> nodes.computeIfAbsent(component.name(), key -> new LinkedHashSet<>())
                            .add(node.id()));
        }
        return new Trail(nodes, Map.of(), Map.of());
    }

    public Set<String> nodesIn(String component) {
        return nodes.getOrDefault(component, Set.of());
    }

    public Set<Connection> wiresIn(String component) {
        return wires.getOrDefault(component, Set.of());
    }

    public Set<Place> continuationsOf(Place place) {
        return continuations.getOrDefault(place, Set.of());
    }

    public int size() {
        return nodes.values().stream().mapToInt(Set::size).sum();
    }
}

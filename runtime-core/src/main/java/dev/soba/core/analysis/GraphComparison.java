package dev.soba.core.analysis;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two versions of a component, to find the {@link LocalChange} between them. */
record GraphComparison(ProjectPorts portsBefore, Component before, ProjectPorts portsAfter, Component after) {
    Optional<LocalChange> localChange() {
        if (!before.name().equals(after.name())
                || !before.extras().equals(after.extras())
                || after.isServerSide()
                || !graphs().allMatch(Graph::hasUniqueIds)) {
            return Optional.empty();
        }
        Set<String> touched = differing(Graph::nodes).stream()
                .map(Node::id)
                .filter(this::differsInItself)
                .collect(Collectors.toSet());
        List<Connection> wires = differing(Graph::connections);
        if (touched.stream().anyMatch(this::isFeltAfar)
                || Stream.concat(wires.stream(), touched.stream().flatMap(this::wiresOf))
                        .anyMatch(this::isAdrift)) {
            return Optional.empty();
        }
        wires.forEach(wire -> touched.addAll(List.of(wire.fromId(), wire.toId())));
        Set<String> affected = new HashSet<>(touched);
        touched.stream().flatMap(this::neighboursOf).forEach(affected::add);
        return looksTheSameOutside(affected) ? Optional.of(new LocalChange(after.name(), affected)) : Optional.empty();
    }

    /** What only one version has. Versions share what stayed, so most of it is passed by without a look inside. */
    private <T> List<T> differing(Function<Graph, List<T>> part) {
        List<T> one = part.apply(before.graph());
        List<T> other = part.apply(after.graph());
        int shorter = Math.min(one.size(), other.size());
        int head = 0;
        while (head < shorter && one.get(head).equals(other.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && one.get(one.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
            tail++;
        }
        Set<T> differing = Collections.newSetFromMap(new IdentityHashMap<>());
        differing.addAll(one.subList(head, one.size() - tail));
        for (T item : other.subList(head, other.size() - tail)) {
            if (!differing.remove(item)) {
                differing.add(item);
            }
        }
        return List.copyOf(differing);
    }

    /** Neither a node's place on the canvas counts, nor what happened inside its children. */
    private boolean differsInItself(String id) {
        return !before.graph()
                .node(id)
                .map(GraphComparison::essenceOf)
                .equals(after.graph().node(id).map(GraphComparison::essenceOf));
    }

    private static List<Object> essenceOf(Node node) {
        return List.of(
                node.type(),
                node.parameters(),
                node.extras().without("x").without("y"),
                node.children().stream().map(Node::id).toList());
    }

    private boolean isFeltAfar(String id) {
        boolean informsOthers = versionsOf(id)
                .flatMap(node -> portsAfter.catalogue().find(node.type()).stream())
                .anyMatch(type -> type.is(NodeType.Trait.SHAPES_OTHER_NODES)
                        || type.category() == Category.NAVIGATION
                        || type.category() == Category.COMPONENT_TOOLS);
        Set<String> used = referencesOf(portsBefore, before, id);
        // A setting can switch the use of a template off, but an instance always uses its component.
        return informsOthers
                || !used.equals(referencesOf(portsAfter, after, id))
                || versionsOf(id).anyMatch(node -> !Set.of(node.type()).containsAll(used));
    }

    private static Set<String> referencesOf(ProjectPorts ports, Component component, String id) {
        return component
                .graph()
                .node(id)
                .map(node -> ComponentReferences.of(ports, component, node))
                .orElse(Set.of());
    }

    /** A wire between two nodes that are both gone is a problem of no node. */
    private boolean isAdrift(Connection wire) {
        return graphs().anyMatch(graph -> graph.node(wire.fromId()).isEmpty()
                && graph.node(wire.toId()).isEmpty()
                && graph.connectionsOf(wire.fromId()).contains(wire));
    }

    private Stream<String> neighboursOf(String id) {
        Stream<Node> family = graphs().flatMap(graph -> Stream.concat(
                graph.node(id).stream().flatMap(node -> node.children().stream()),
                graph.parentOf(id).stream()
                        .flatMap(parent -> parent.children().stream().limit(PortContext.LEADING_CHILDREN))));
        return Stream.concat(family.map(Node::id), wiresOf(id).flatMap(wire -> Stream.of(wire.fromId(), wire.toId())));
    }

    /** The ports of instances take their types from inside, and so does their being visual. */
    private boolean looksTheSameOutside(Set<String> affected) {
        boolean nearBoundary = affected.stream().flatMap(this::versionsOf).anyMatch(ComponentInterface::isBoundary);
        String name = after.name();
        return (!nearBoundary || portsBefore.interfaceOf(name).equals(portsAfter.interfaceOf(name)))
                && portsBefore
                        .visualRootOf(before)
                        .map(Node::id)
                        .equals(portsAfter.visualRootOf(after).map(Node::id))
                && portsBefore.project().rootComponent().isPresent()
                        == portsAfter.project().rootComponent().isPresent();
    }

    private Stream<Connection> wiresOf(String id) {
        return graphs().flatMap(graph -> graph.connectionsOf(id).stream());
    }

    private Stream<Node> versionsOf(String id) {
        return graphs().flatMap(graph -> graph.node(id).stream());
    }

    private Stream<Graph> graphs() {
        return Stream.of(before.graph(), after.graph());
    }
}

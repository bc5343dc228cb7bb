package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.edit.Edit;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gives one side its way in a conflict, and forgets the conflict. The content of a file is for the caller to write. */
public record Resolve(Catalogue catalogue, Conflict conflict, Side side) implements Edit {
    private static final int ENDS_OF_A_WIRE = 4;

    @Override
    public String label() {
        return side == Side.MINE ? "Keep Mine" : "Take Theirs";
    }

    @Override
    public Project applyTo(Project project) {
        Project rest = Conflict.removeFrom(project, conflict::equals);
        return rest.equals(project)
                ? project
                : switch (conflict.kind()) {
                    case VALUE -> setValue(rest);
                    case WIRE_VALUE -> inGraph(rest, this::setOnWire);
                    case ORDER -> inGraph(rest, this::reorder);
                    case PARENT -> inGraph(rest, this::move);
                    case NODE_DELETED -> value().isMissingNode() ? removeNodes(rest) : rest;
                    case COMPONENT_DELETED -> value().isMissingNode() ? removeComponent(rest) : rest;
                    case RENAMED, NAME_TAKEN -> side == Side.MINE ? rest : rename(rest);
                    case FILE -> rest;
                };
    }

    private JsonNode value() {
        return conflict.valueOf(side);
    }

    private Project setValue(Project project) {
        UnaryOperator<JsonNode> set = shell -> KeyedLists.with(shell, conflict.path(), value());
        if (conflict.component().isEmpty()) {
            return project.withExtras(Fields.of(set.apply(project.extras().toJson())));
        }
        return conflict.node().isEmpty()
                ? inComponent(project, component -> Shell.into(component, set.apply(Shell.of(component))))
                : inGraph(
                        project,
                        graph ->
                                graph.updateNode(conflict.node(), node -> Shell.into(node, set.apply(Shell.of(node)))));
    }

    private Graph setOnWire(Graph graph) {
        List<String> path = conflict.path();
        return graph.withConnections(graph.connections().stream()
                .map(wire -> path.size() > ENDS_OF_A_WIRE
                                && FlatGraph.endsOf(wire).equals(path.subList(0, ENDS_OF_A_WIRE))
                        ? new Connection(
                                wire.fromId(),
                                wire.fromPort(),
                                wire.toId(),
                                wire.toPort(),
                                Fields.of(KeyedLists.with(
                                        wire.extras().toJson(), path.subList(ENDS_OF_A_WIRE, path.size()), value())))
                        : wire)
                .toList());
    }

    /** Nodes that have come since keep their places. */
    private Graph reorder(Graph graph) {
        Map<String, Integer> places = new HashMap<>();
        value().forEach(id -> places.put(id.asText(), places.size()));
        return withChildren(graph, conflict.node(), nodes -> {
            Iterator<Node> ordered = nodes.stream()
                    .filter(node -> places.containsKey(node.id()))
                    .sorted(Comparator.comparing(node -> places.getOrDefault(node.id(), 0)))
                    .iterator();
            return nodes.stream()
                    .map(node -> places.containsKey(node.id()) ? ordered.next() : node)
                    .toList();
        });
    }

    /** If the new parent lies inside the node, it first takes the node's own place. */
    private Graph move(Graph graph) {
        String parent = value().path("parent").asText();
        Node node = graph.node(conflict.node()).orElse(null);
        if (node == null
                || parentOf(graph, node.id()).equals(parent)
                || (!parent.isEmpty() && graph.node(parent).isEmpty())) {
            return graph;
        }
        Graph free = graph;
        if (node.subtree().anyMatch(inner -> inner.id().equals(parent))) {
            String outer = parentOf(graph, node.id());
            int index =
                    graph.node(outer).map(Node::children).orElse(graph.roots()).indexOf(node);
            free = place(graph, parent, outer, index);
        }
        return place(free, node.id(), parent, value().path("index").asInt());
    }

    private static Graph place(Graph graph, String id, String parent, int index) {
        Node node = graph.node(id).orElseThrow();
        Graph without = withChildren(
                graph,
                parentOf(graph, id),
                nodes -> nodes.stream().filter(other -> !other.id().equals(id)).toList());
        return withChildren(without, parent, nodes -> {
            List<Node> all = new ArrayList<>(nodes);
            all.add(Math.max(0, Math.min(index, all.size())), node);
            return all;
        });
    }

    private Project removeNodes(Project project) {
        Set<String> ids = Set.copyOf(conflict.path());
        return inGraph(
                Conflict.removeFrom(
                        project, other -> other.component().equals(conflict.component()) && ids.contains(other.node())),
                graph -> graph.withRoots(without(graph.roots(), ids))
                        .withConnections(graph.connections().stream()
                                .filter(wire -> !ids.contains(wire.fromId()) && !ids.contains(wire.toId()))
                                .toList()));
    }

    /** A node inside them that nobody deleted takes their place. */
    private static List<Node> without(List<Node> nodes, Set<String> ids) {
        return nodes.stream()
                .flatMap(node -> ids.contains(node.id())
                        ? without(node.children(), ids).stream()
                        : Stream.of(node.withChildren(without(node.children(), ids))))
                .toList();
    }

    private Project removeComponent(Project project) {
        Optional<Component> removed = conflict.componentIn(project);
        return project.withComponents(project.components().stream()
                .filter(component -> !removed.equals(Optional.of(component)))
                .toList());
    }

    private Project rename(Project project) {
        String mine = conflict.mine().asText();
        String theirs = conflict.theirs().asText();
        Optional<String> present = conflict.componentIn(project).map(Component::name);
        if (conflict.path().size() == 2) {
            return Stream.of(Named.Kind.values())
                    .filter(kind -> kind.name().equalsIgnoreCase(conflict.path().get(0)))
                    .map(kind ->
                            new Named(kind, present.orElse(""), conflict.path().get(1), mine))
                    .filter(named ->
                            named.existsIn(project) && !named.called(theirs).existsIn(project))
                    .findFirst()
                    .map(named -> named.rename(catalogue, theirs).applyTo(project))
                    .orElse(project);
        }
        String wanted = conflict.kind() == Conflict.Kind.NAME_TAKEN ? mine : theirs;
        // A component that is in the way gets the name that becomes free.
        Map<String, String> names = present.filter(name -> !name.equals(wanted))
                .map(name -> project.component(wanted).isPresent()
                        ? Map.of(name, wanted, wanted, name)
                        : Map.of(name, wanted))
                .orElse(Map.of());
        List<Conflict> others = Conflict.allIn(project).stream()
                .map(other -> other.withComponent(names.getOrDefault(other.component(), other.component())))
                .toList();
        return Conflict.addTo(
                Conflict.removeFrom(SharedNames.renaming(catalogue, project, names), any -> true), others);
    }

    private Project inComponent(Project project, UnaryOperator<Component> change) {
        Optional<String> name = conflict.componentIn(project).map(Component::name);
        return project.mapComponents(
                component -> name.equals(Optional.of(component.name())) ? change.apply(component) : component);
    }

    private Project inGraph(Project project, UnaryOperator<Graph> change) {
        return inComponent(project, component -> component.withGraph(change.apply(component.graph())));
    }

    private static String parentOf(Graph graph, String id) {
        return graph.parentOf(id).map(Node::id).orElse(FlatGraph.TOP);
    }

    private static Graph withChildren(Graph graph, String parent, UnaryOperator<List<Node>> change) {
        return parent.equals(FlatGraph.TOP)
                ? graph.withRoots(change.apply(graph.roots()))
                : graph.updateNode(parent, node -> node.withChildren(change.apply(node.children())));
    }
}

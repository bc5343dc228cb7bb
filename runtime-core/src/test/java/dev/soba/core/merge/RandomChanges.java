package dev.soba.core.merge;

import dev.soba.core.edit.Connect;
import dev.soba.core.edit.Disconnect;
import dev.soba.core.edit.MoveComponents;
import dev.soba.core.edit.MoveNodes;
import dev.soba.core.edit.RemoveComponents;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.RenameNode;
import dev.soba.core.edit.Reparent;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.edit.Slot;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits a project at random. Every value and id that it makes is new, so a test can look for it after a merge. */
record RandomChanges(Random random, String author) {
    Project build() {
        Project project = Project.named("Random")
                .withComponents(IntStream.range(0, 3)
                        .mapToObj(number -> new Component(
                                "/C" + number,
                                Graph.of(List.of(Node.of(fresh(), "Group")), List.of()),
                                number == 0 ? Fields.EMPTY : Fields.EMPTY.with("id", fresh())))
                        .toList());
        for (int step = 0; step < 40; step++) {
            Component component = any(project.components());
            project = project.updateGraph(
                    component.name(), graph -> random.nextInt(3) > 0 ? addNode(graph) : connect(graph));
        }
        return project;
    }

    Project edit(Project start, int steps, Predicate<Node> mayTouch) {
        Project project = start;
        for (int step = 0; step < steps; step++) {
            Component component = any(project.components());
            List<Node> nodes =
                    component.graph().nodes().stream().filter(mayTouch).toList();
            if (!nodes.isEmpty()) {
                project = editOf(component, any(nodes), any(nodes)).apply(project);
            }
        }
        return project;
    }

    /** Edits that can reach any part of the project. */
    Project upset(Project project) {
        Component component = any(project.components());
        return switch (random.nextInt(8)) {
            case 0 -> new MoveComponents(Sketch.CATALOGUE, component.name(), "/" + fresh()).applyTo(project);
            case 1 -> new RemoveComponents(component.name()).applyTo(project);
            case 2 ->
                new SetProjectValue("", List.of("settings", "key" + random.nextInt(2)), Json.of(fresh()))
                        .applyTo(project);
            default -> project;
        };
    }

    private UnaryOperator<Project> editOf(Component component, Node one, Node other) {
        String name = component.name();
        return switch (random.nextInt(9)) {
            case 0, 1 -> new SetParameter(name, one.id(), "port" + random.nextInt(2), Json.of(fresh()))::applyTo;
            case 2 -> new RenameNode(name, one.id(), fresh())::applyTo;
            case 3 ->
                new RemoveNodes(name, component.graph().roots().get(0).equals(one) ? Set.of() : Set.of(one.id()))
                        ::applyTo;
            case 4 -> new Reparent(name, Set.of(one.id()), new Slot(other.id(), random.nextInt(3)))::applyTo;
            case 5 -> project -> project.updateGraph(name, graph -> withChild(graph, one));
            case 6 -> new Connect(name, new Connection(one.id(), fresh(), other.id(), "in"))::applyTo;
            case 7 ->
                project -> component.graph().connectionsOf(one.id()).stream()
                        .findFirst()
                        .map(wire -> new Disconnect(name, wire).applyTo(project))
                        .orElse(project);
            default ->
                new MoveNodes(name, Map.of(one.id(), new Position(random.nextInt(900), random.nextInt(900))))::applyTo;
        };
    }

    private Graph addNode(Graph graph) {
        return random.nextInt(4) > 0
                ? withChild(graph, any(graph.nodes()))
                : graph.withRoots(Stream.concat(graph.roots().stream(), Stream.of(Node.of(fresh(), "Group")))
                        .toList());
    }

    private Graph withChild(Graph graph, Node parent) {
        List<Node> children = new ArrayList<>(parent.children());
        children.add(random.nextInt(children.size() + 1), Node.of(fresh(), "Group"));
        return graph.updateNode(parent.id(), node -> node.withChildren(children));
    }

    private Graph connect(Graph graph) {
        Connection wire = new Connection(
                any(graph.nodes()).id(), fresh(), any(graph.nodes()).id(), "in");
        return graph.withConnections(
                Stream.concat(graph.connections().stream(), Stream.of(wire)).toList());
    }

    private String fresh() {
        return author + "_" + Long.toHexString(random.nextLong());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package dev.soba.app.canvas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.canvas.arrange.Alignment;
import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.Blocks;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.CommentNode;
import dev.soba.core.edit.Connect;
import dev.soba.core.edit.Disconnect;
import dev.soba.core.edit.Extraction;
import dev.soba.core.edit.MoveNodes;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.RenameNode;
import dev.soba.core.edit.Reparent;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.edit.Slot;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import dev.soba.core.search.ProjectSearch;
import dev.soba.core.search.Query;
import dev.soba.core.search.Replace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import javafx.geometry.Point2D;

/** Makes edits of every kind through the canvas's own models, sensible or not. */
record RandomEdits(EditorSession session, CanvasViewModel canvas, Random random) {
    void makeOne() {
        if (random.nextInt(12) == 0) {
            session.open(any(session.project().components()).name());
        }
        Component component = session.component().orElseThrow();
        String name = component.name();
        Graph graph = component.graph();
        NodeEditing nodes = new NodeEditing(session, canvas);
        FrameEditing frames = new FrameEditing(session, canvas);
        if (graph.nodes().isEmpty()) {
            nodes.add(session.catalogue().find("Group").orElseThrow(), Point2D.ZERO);
            return;
        }
        Node one = any(graph.nodes());
        Node other = any(graph.nodes());
        Set<String> both = Set.copyOf(List.of(one.id(), other.id()));
        session.selectNodes(both);
        if (!graph.frames().isEmpty() && random.nextInt(4) == 0) {
            session.select(
                    session.selection().withFrame(random.nextInt(graph.frames().size())));
            any(List.<Runnable>of(
                            frames::toggleCollapsed,
                            frames::toggleCollapsed,
                            frames::sendToBack,
                            frames::fitToContent,
                            nodes::delete,
                            nodes::duplicate,
                            this::nudge))
                    .run();
            return;
        }
        any(List.<Runnable>of(
                        () -> nodes.add(any(List.copyOf(session.catalogue().types())), point()),
                        () -> portOf(component, one, Plug.INPUT)
                                .ifPresent(port -> session.apply(new SetParameter(name, one.id(), port, value()))),
                        () -> one.parameters().keys().stream()
                                .findFirst()
                                .ifPresent(port -> session.apply(new SetParameter(name, one.id(), port, value()))),
                        () -> portOf(component, one, Plug.OUTPUT)
                                .ifPresent(output -> portOf(component, other, Plug.INPUT)
                                        .ifPresent(input -> session.apply(new Connect(
                                                name, new Connection(one.id(), output, other.id(), input))))),
                        () -> graph.connectionsOf(one.id()).stream()
                                .findFirst()
                                .ifPresent(wire -> session.apply(new Disconnect(name, wire))),
                        () -> session.apply(
                                new RemoveNodes(name, one.children().isEmpty() ? Set.of(one.id()) : Set.of())),
                        () -> session.apply(
                                new Reparent(name, Set.of(one.id()), new Slot(other.id(), random.nextInt(3)))),
                        () -> session.apply(
                                new MoveNodes(name, Map.of(one.id(), new Position(point().getX(), point().getY())))),
                        () -> session.apply(new RenameNode(name, one.id(), "Name " + random.nextInt(9))),
                        () -> session.apply(new CommentNode(name, one.id(), any(List.of("", "Because")))),
                        () -> session.apply(new Replace(
                                ProjectSearch.find(session.ports(), new Query("Name", true, true)), "Word")),
                        () -> session.apply(Block.joined(any(List.of(Alignment.values()))
                                        .apply(new Blocks(canvas.layout()).around(both)))
                                .placing("Align", name)),
                        () -> Optional.of(new Extraction(session.ports(), component, both))
                                .filter(extraction -> extraction.objection().isEmpty())
                                .ifPresent(extraction -> session.apply(extraction.into(
                                        "/Made " + random.nextLong(), Component.newId(), Node::position))),
                        () -> frames.add(point()),
                        nodes::duplicate,
                        this::nudge,
                        session::undo))
                .run();
    }

    private void nudge() {
        new KeyboardViewModel(session, canvas).nudge(point());
    }

    private Optional<String> portOf(Component component, Node node, Plug plug) {
        List<Port> ports = session.ports().portsOf(component, node).of(plug);
        return ports.isEmpty() ? Optional.empty() : Optional.of(any(ports).name());
    }

    private JsonNode value() {
        return any(List.of(
                Json.MISSING,
                Json.of("a,b"),
                Json.of("gone.png"),
                Json.of("Outputs.x = ("),
                Json.of(7),
                Json.of(true),
                Json.of(any(session.project().components()).name())));
    }

    private Point2D point() {
        return new Point2D(random.nextInt(800) - 400, random.nextInt(800) - 400);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

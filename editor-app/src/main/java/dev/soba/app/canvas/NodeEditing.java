package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.Blocks;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.edit.AddNodes;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.Clipping;
import dev.soba.core.edit.Disconnect;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Fragment;
import dev.soba.core.edit.RemoveFrames;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.Reparent;
import dev.soba.core.edit.SetRoot;
import dev.soba.core.edit.Slot;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The edits that commands make to the selection of the open component. */
final class NodeEditing {
    private static final double ROOM_TO_GROW = 160;
    private static final double ROOM_FOR_WIRES = 60;

    private final EditorSession session;
    private final CanvasViewModel canvas;

    NodeEditing(EditorSession session, CanvasViewModel canvas) {
        this.session = session;
        this.canvas = canvas;
    }

    void add(NodeType type, Point2D near) {
        add(type, type.initialParameters(), near);
    }

    void add(NodeType type, Fields parameters, Point2D near) {
        Node node = Node.create(type.name()).withParameters(parameters);
        Graph added = Graph.of(List.of(node), List.of());
        insert("Add " + type.displayName(), List.of(), added, near, true);
    }

    /** A frame is copied with all that it holds. */
    Optional<Clipping> copy() {
        Graph graph = canvas.layout().graph();
        return frameBlock()
                .map(block -> Fragment.of(graph, block.nodes().keySet())
                        .withFrames(block.frames().keySet().stream()
                                .sorted()
                                .map(graph.frames()::get)
                                .toList()))
                .map(copied -> Clipping.of(session.ports(), copied))
                .or(this::copyNodes);
    }

    private Optional<Clipping> copyNodes() {
        return session.component()
                .map(component ->
                        Fragment.of(component.graph(), session.selection().nodeIds()))
                .filter(copied -> !copied.roots().isEmpty())
                .map(copied -> copied.withRoots(
                        copied.roots().stream().map(this::whereShown).toList()))
                .map(copied -> Clipping.of(session.ports(), copied));
    }

    void paste(Clipping clipping, Point2D near) {
        // Pasting onto the node that was copied means "another one", not "inside itself".
        boolean ontoOriginal = session.selectedNode()
                .filter(selected -> clipping.nodes().roots().stream().anyMatch(root -> isCopyOf(root, selected)))
                .isPresent();
        insert("Paste", List.of(clipping.dependencies()), Fragment.withFreshIds(clipping.nodes()), near, !ontoOriginal);
    }

    void duplicate() {
        copy().map(Clipping::nodes)
                .ifPresent(
                        nodes -> insert("Duplicate", List.of(), Fragment.withFreshIds(nodes), topLeftOf(nodes), false));
    }

    void delete() {
        Selection selection = session.selection();
        if (selection.frame().isPresent()) {
            new FrameEditing(session, canvas).delete();
            return;
        }
        session.apply(
                selection.wire() == null
                        ? new RemoveNodes(selection.component(), selection.nodeIds())
                        : new Disconnect(selection.component(), selection.wire()));
    }

    /** Deletes all that a copy would have. */
    void deleteWithContent() {
        String component = session.selection().component();
        frameBlock()
                .ifPresentOrElse(
                        block -> {
                            session.selectNodes(Set.of());
                            session.apply(Batch.of(
                                    "Cut",
                                    new RemoveNodes(component, block.nodes().keySet()),
                                    new RemoveFrames(component, block.frames().keySet())));
                        },
                        this::delete);
    }

    private Optional<Block> frameBlock() {
        return canvas.selectedFrame().map(new Blocks(canvas.layout())::of);
    }

    void selectAll() {
        session.selectNodes(canvas.layout().cards().stream().map(Card::id).collect(Collectors.toSet()));
    }

    /** Logic lands on free canvas. Visual nodes join the component's tree, where the preview shows them. */
    private void insert(String label, List<Edit> preparation, Graph nodes, Point2D near, boolean intoSelected) {
        Component component = session.component().orElse(null);
        if (component == null || positionsOf(nodes).isEmpty() || session.isReadOnly()) {
            return;
        }
        List<Edit> edits = new ArrayList<>(preparation);
        edits.add(new AddNodes(component.name(), movedTo(nodes, near)));
        ProjectPorts prepared =
                new ProjectPorts(session.catalogue(), new Batch(label, edits).applyTo(session.project()));
        List<String> visual = nodes.roots().stream()
                .filter(root -> prepared.isVisual(component, root))
                .map(Node::id)
                .toList();
        if (!visual.isEmpty()) {
            slotIn(component, intoSelected)
                    .<Edit>map(slot -> new Reparent(component.name(), Set.copyOf(visual), slot))
                    .or(() -> replacementRoot(component, visual.get(0)))
                    .ifPresent(edits::add);
        }
        session.apply(new Batch(label, edits));
        Selection selection = session.selection();
        session.reveal(
                nodes.frames().isEmpty()
                        ? selection.withNodes(
                                nodes.roots().stream().map(Node::id).collect(Collectors.toSet()))
                        : selection.withFrame(component.graph().frames().size() + outermostOf(nodes.frames())));
    }

    private static int outermostOf(List<Frame> frames) {
        return frames.indexOf(
                Collections.max(frames, Comparator.comparingDouble(frame -> frame.width() * frame.height())));
    }

    /** Inside the selected node if it takes children, else after it, else last in the tree. */
    private Optional<Slot> slotIn(Component component, boolean intoSelected) {
        Optional<Node> selected = session.selectedNode();
        return selected.filter(node -> intoSelected && takesChildren(node))
                .map(node -> Slot.lastIn(node.id()))
                .or(() -> selected.flatMap(node -> component
                        .graph()
                        .parentOf(node.id())
                        .map(parent -> new Slot(parent.id(), parent.children().indexOf(node) + 1))))
                .or(() -> session.ports()
                        .visualRootOf(component)
                        .filter(this::takesChildren)
                        .map(root -> Slot.lastIn(root.id())));
    }

    /** When the app's root node was deleted, the next visual tree that is started takes its place. */
    private Optional<Edit> replacementRoot(Component component, String nodeId) {
        boolean vacant = session.project().rootNodeId().isPresent()
                && session.project().rootComponent().isEmpty()
                && session.ports().visualRootOf(component).isEmpty();
        return vacant ? Optional.of(new SetRoot(nodeId)) : Optional.empty();
    }

    /** A Button can have children too, but whoever adds a node while one is selected wants it beside the Button. */
    private boolean takesChildren(Node node) {
        return session.ports()
                .typeOf(node)
                .filter(type -> type.is(Trait.HAS_CHILDREN) && type.category() != Category.CONTROLS)
                .isPresent();
    }

    private Graph movedTo(Graph nodes, Point2D near) {
        Rectangle2D extent = Areas.around(positionsOf(nodes));
        Point2D spot = canvas.layout()
                .freeSpotBelow(
                        clearOfTree(near), extent.getWidth() + Card.WIDTH, extent.getHeight() + 2 * Card.HEADER_HEIGHT);
        Point2D shift = clearOfFrames(spot, nodes.frames()).subtract(Areas.topLeft(extent));
        return nodes.withRoots(nodes.roots().stream()
                        .map(root -> root.at(root.position().plus(shift.getX(), shift.getY())))
                        .toList())
                .withFrames(nodes.frames().stream()
                        .map(frame -> frame.at(frame.position().plus(shift.getX(), shift.getY())))
                        .toList());
    }

    /** A new frame that lay over another would take that one's nodes along. */
    private Point2D clearOfFrames(Point2D wanted, List<Frame> added) {
        if (added.isEmpty()) {
            return wanted;
        }
        Frame outer = added.get(outermostOf(added));
        Point2D spot = canvas.layout().freeSpotBelow(wanted, outer.width(), outer.height());
        return canvas.layout().frames().stream()
                .map(FrameBox::bounds)
                .filter(other -> other.intersects(spot.getX(), spot.getY(), outer.width(), outer.height()))
                .findFirst()
                .map(other -> clearOfFrames(new Point2D(spot.getX(), other.getMaxY() + 2 * Card.CHILD_GAP), added))
                .orElse(spot);
    }

    /** The visual tree grows down with each child and wire, and would run into whatever stands under it. */
    private Point2D clearOfTree(Point2D wanted) {
        return session.component()
                .flatMap(session.ports()::visualRootOf)
                .flatMap(root -> canvas.layout().card(root.id()))
                .map(canvas.layout()::boundsOfTree)
                .filter(tree -> Areas.grown(tree, Card.CHILD_INDENT)
                        .intersects(
                                wanted.getX(),
                                wanted.getY() - ROOM_TO_GROW,
                                Card.WIDTH,
                                ROOM_TO_GROW + 2 * Card.HEADER_HEIGHT))
                .map(tree -> new Point2D(tree.getMaxX() + ROOM_FOR_WIRES, wanted.getY()))
                .orElse(wanted);
    }

    private Node whereShown(Node node) {
        return canvas.layout()
                .card(node.id())
                .map(card -> node.at(card.position()))
                .orElse(node);
    }

    private static boolean isCopyOf(Node copied, Node selected) {
        return copied.type().equals(selected.type())
                && copied.parameters().equals(selected.parameters())
                && copied.children().size() == selected.children().size();
    }

    private static Point2D topLeftOf(Graph nodes) {
        return Areas.topLeft(Areas.around(positionsOf(nodes)));
    }

    private static List<Point2D> positionsOf(Graph nodes) {
        return Stream.concat(
                        nodes.roots().stream().map(Node::position),
                        nodes.frames().stream().map(Frame::position))
                .map(position -> new Point2D(position.x(), position.y()))
                .toList();
    }
}

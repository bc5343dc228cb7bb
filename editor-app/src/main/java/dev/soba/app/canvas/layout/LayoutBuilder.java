package dev.soba.app.canvas.layout;

import dev.soba.app.canvas.layout.Face.End;
import dev.soba.core.analysis.WireCheck;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a graph: parentless nodes stand where the file says, and children stack under their parent. Cards and wires
 * that an edit has left alone are taken over from the layout before it.
 */
public final class LayoutBuilder {
    private final ProjectPorts ports;
    private final Component component;
    private final Graph graph;
    private final Faces faces;
    private final PortFolds folds;
    private final List<Card> cards = new ArrayList<>();
    private final Map<String, Card> cardsById;
    /** For each node in a collapsed frame, the id of the frame's card. */
    private final Map<String, String> hiddenIn = new HashMap<>();

    private final Set<String> needNewRows = new HashSet<>();
    private GraphLayout earlier = GraphLayout.EMPTY;
    private Set<String> stale = Set.of();

    public LayoutBuilder(ProjectPorts ports, Component component, TextFit titles, TextFit labels, PortFolds folds) {
        this.ports = ports;
        this.component = component;
        this.folds = folds;
        graph = component.graph();
        faces = new Faces(ports, component, titles, labels);
        cardsById = new HashMap<>(2 * graph.nodes().size());
    }

    /** Stale nodes are those that may look different now, for another reason than where they are. */
    public GraphLayout buildFrom(GraphLayout before, Set<String> staleIds) {
        earlier = before;
        stale = staleIds;
        return build();
    }

    public GraphLayout build() {
        List<FrameBox> frames = frames();
        boolean stageTaken = false;
        for (Node root : graph.roots()) {
            boolean visual = isVisual(root);
            if (!hiddenIn.containsKey(root.id())) {
                place(
                        root,
                        Areas.clamp(root.position().x()),
                        Areas.clamp(root.position().y()),
                        visual && stageTaken);
            }
            stageTaken |= visual;
        }
        cards.replaceAll(card -> needNewRows.contains(card.id()) ? withRows(card) : card);
        frames.replaceAll(box -> new FrameBox(
                box.index(), box.frame(), box.bounds(), box.lines(), box.card().map(this::withRows)));
        List<Wire> wires = new ArrayList<>(graph.connections().size());
        graph.connections().forEach(wire -> route(wire).ifPresent(wires::add));
        return new GraphLayout(graph, cards, cardsById, hiddenIn, wires, frames);
    }

    private boolean isVisual(Node root) {
        NodeType type = keptCard(root).map(card -> card.face().type()).orElse(null);
        return type == null ? ports.isVisual(component, root) : type.is(NodeType.Trait.VISUAL);
    }

    /** Those that show, from back to front. */
    private List<FrameBox> frames() {
        List<Frame> all = graph.frames();
        Set<String> hidden = all.stream()
                .flatMap(frame -> frame.hiddenIds().stream().filter(id -> !id.equals(frame.id())))
                .collect(Collectors.toSet());
        return IntStream.range(0, all.size())
                .filter(index -> !hidden.contains(all.get(index).id()))
                .mapToObj(index -> all.get(index).isCollapsed()
                        ? collapsed(index, all.get(index))
                        : expanded(index, all.get(index)))
                .sorted(Comparator.comparingInt(box -> box.frame().order()))
                .collect(Collectors.toList());
    }

    private FrameBox expanded(int index, Frame frame) {
        return earlier.frame(index)
                .filter(box -> box.frame().equals(frame))
                .orElseGet(() -> FrameBox.expanded(index, frame, faces.labels()));
    }

    private FrameBox collapsed(int index, Frame frame) {
        Map<String, Node> inside = new LinkedHashMap<>();
        frame.hiddenIds().stream()
                .filter(id -> graph.parentOf(id).isEmpty() && !hiddenIn.containsKey(id))
                .flatMap(id -> graph.node(id).stream())
                .flatMap(Node::subtree)
                .forEach(node -> inside.put(node.id(), node));
        Face face = faces.of(frame, inside);
        Rectangle2D extent = FrameBox.extentOf(frame);
        Card card = new Card(
                Node.of("\0frame " + index, "Frame"),
                face,
                Card.boundsAt(
                        extent.getMinX(), extent.getMinY(), face, face.ends().size()),
                List.of(),
                false);
        inside.keySet().forEach(id -> hiddenIn.put(id, card.id()));
        cardsById.put(card.id(), card);
        noteMoved(card);
        return new FrameBox(index, frame, card.bounds(), List.of(), Optional.of(card));
    }

    /** Places a node and its children, and gives the bottom of the last. */
    private double place(Node node, double x, double y, boolean offstage) {
        Card card = keptCard(node).orElse(null);
        if (card == null
                || card.bounds().getMinX() != x
                || card.bounds().getMinY() != y
                || card.offstage() != offstage
                || !card.node().equals(node)) {
            Face face = card == null ? faces.of(node) : card.face();
            card = new Card(
                    node, face, Card.boundsAt(x, y, face, folds.countRows(node.id(), face)), List.of(), offstage);
            noteMoved(card);
        }
        cards.add(card);
        cardsById.putIfAbsent(node.id(), card);
        double bottom = card.bounds().getMaxY();
        for (Node child : node.children()) {
            bottom = place(child, x + Card.CHILD_INDENT, bottom + Card.CHILD_GAP, offstage);
        }
        return bottom;
    }

    private Optional<Card> keptCard(Node node) {
        return stale.contains(node.id()) ? Optional.empty() : earlier.card(node.id());
    }

    /** The rows of a card follow the places of the cards that it is wired to. */
    private void noteMoved(Card card) {
        needNewRows.add(card.id());
        card.face().ends().stream()
                .flatMap(end -> graph.connectionsOf(end.socket().nodeId()).stream())
                .forEach(wire -> needNewRows.addAll(List.of(wire.fromId(), wire.toId())));
    }

    /** Rows are in the order of the cards at the far ends, so that wires rarely cross. */
    private Card withRows(Card card) {
        Function<End, Rectangle2D> far = end ->
                Objects.requireNonNullElse(showing(end.otherNodeId()), card).bounds();
        List<End> ends = card.face().ends().stream()
                .sorted(Comparator.comparingDouble((End end) -> far.apply(end).getMinY())
                        .thenComparing(end -> end.socket().plug()))
                .toList();
        Card filled = card.withRows(
                folds.rowsOf(card.id(), card.face(), ends, end -> Curve.leavesRight(card.bounds(), far.apply(end))));
        cardsById.replace(card.id(), card, filled);
        return filled;
    }

    private @Nullable Card showing(String nodeId) {
        return cardsById.get(hiddenIn.getOrDefault(nodeId, nodeId));
    }

    /** A wire whose other node is gone loops back to its own card, where it can be picked and deleted. */
    private Optional<Wire> route(Connection wire) {
        Card from = showing(wire.fromId());
        Card to = showing(wire.toId());
        if (from == null || to == null) {
            Socket socket = from == null ? Socket.endOf(wire) : Socket.startOf(wire);
            return Optional.ofNullable(from == null ? to : from)
                    .map(card -> new Wire(wire, card, card.rowOf(socket), card, card.rowOf(socket), Wire.Kind.FAULTY));
        }
        if (hiddenIn.containsKey(wire.fromId()) && from.id().equals(to.id())) {
            return Optional.empty();
        }
        Optional<Wire> kept =
                stale.contains(wire.fromId()) || stale.contains(wire.toId()) ? Optional.empty() : earlier.wire(wire);
        if (kept.isPresent()
                && kept.get().from().equals(from)
                && kept.get().to().equals(to)) {
            return kept;
        }
        Wire.Kind kind = kept.map(Wire::kind).orElseGet(() -> kindOf(wire));
        return Optional.of(
                new Wire(wire, from, from.rowOf(Socket.startOf(wire)), to, to.rowOf(Socket.endOf(wire)), kind));
    }

    private Wire.Kind kindOf(Connection wire) {
        if (WireCheck.faultOf(ports, component, wire).isPresent()) {
            return Wire.Kind.FAULTY;
        }
        // An output that carries anything, as on Component Inputs, is what its input takes.
        boolean signal = ports.portAt(component, wire, Plug.OUTPUT)
                .filter(output -> output.type().kind() != ValueKind.ANY)
                .or(() -> ports.portAt(component, wire, Plug.INPUT))
                .filter(port -> port.type().isSignal())
                .isPresent();
        return signal ? Wire.Kind.SIGNAL : Wire.Kind.VALUE;
    }
}

package dev.soba.app.canvas.layout;

import dev.soba.core.analysis.WireCheck;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;

/** Lays out a graph: parentless nodes stand where the file says, and children stack under their parent. */
public final class LayoutBuilder {
    /** Keeps a stray coordinate from making the rest of the graph unreachable. */
    private static final double FARTHEST = 1e6;

    private final ProjectPorts ports;
    private final Component component;
    private final Graph graph;
    private final TextFit titles;
    private final TextFit labels;
    private final List<Card> cards = new ArrayList<>();
    private final Map<String, Card> cardsById = new HashMap<>();

    /** One end of a wire, seen from its node. */
    private record End(String port, Plug plug, String otherNodeId) {}

    private LayoutBuilder(ProjectPorts ports, Component component, TextFit titles, TextFit labels) {
        this.ports = ports;
        this.component = component;
        this.graph = component.graph();
        this.titles = titles;
        this.labels = labels;
    }

    public static GraphLayout layOut(ProjectPorts ports, Component component, TextFit titles, TextFit labels) {
        return new LayoutBuilder(ports, component, titles, labels).build();
    }

    private GraphLayout build() {
        boolean stageTaken = false;
        for (Node root : graph.roots()) {
            boolean visual = ports.isVisual(component, root);
            place(root, clamp(root.position().x()), clamp(root.position().y()), visual && stageTaken);
            stageTaken |= visual;
        }
        cards.replaceAll(this::withRows);
        cardsById.clear();
        cards.forEach(card -> cardsById.putIfAbsent(card.id(), card));
        List<Wire> wires = graph.connections().stream()
                .flatMap(wire -> route(wire).stream())
                .toList();
        List<Note> notes = graph.extras()
                .get("comments")
                .valueStream()
                .map(comment -> Note.of(comment, labels))
                .toList();
        return new GraphLayout(cards, wires, notes);
    }

    /** Places a node and its children, and gives the bottom of the last. */
    private double place(Node node, double x, double y, boolean offstage) {
        NodeType type = ports.typeOf(node).orElse(null);
        String caption = ports.captionOf(node);
        double room = Card.WIDTH - Card.TITLE_INSET - 8;
        List<String> title = titles.lines(caption, room, 2);
        String subtitle = labels.line(subtitleOf(node, caption, type != null), room);
        int extraLines = title.size() + (subtitle.isEmpty() ? 0 : 1) - 1;
        double header = Card.HEADER_HEIGHT + Math.max(0, extraLines * Card.LINE_HEIGHT - 8);
        int rows = endsOf(node).size();
        double height = header + (rows == 0 ? 0 : rows * Card.ROW_HEIGHT + 2 * Card.ROWS_PADDING);
        Card card = new Card(
                node, type, new Rectangle2D(x, y, Card.WIDTH, height), header, title, subtitle, List.of(), offstage);
        cards.add(card);
        cardsById.putIfAbsent(node.id(), card);
        double bottom = y + height;
        for (Node child : node.children()) {
            bottom = place(child, x + Card.CHILD_INDENT, bottom + Card.CHILD_GAP, offstage);
        }
        return bottom;
    }

    private String subtitleOf(Node node, String caption, boolean known) {
        String typeName = ports.typeNameOf(node);
        if (!caption.equals(typeName)) {
            return typeName;
        }
        if (known) {
            return "";
        }
        return node.isInstance() ? "Missing component" : "Unknown type";
    }

    /** The first wire at each wired port of a node. */
    private Collection<End> endsOf(Node node) {
        Map<String, End> ends = new LinkedHashMap<>();
        for (Connection wire : graph.connectionsOf(node.id())) {
            if (wire.toId().equals(node.id())) {
                ends.putIfAbsent("in " + wire.toPort(), new End(wire.toPort(), Plug.INPUT, wire.fromId()));
            }
            if (wire.fromId().equals(node.id())) {
                ends.putIfAbsent("out " + wire.fromPort(), new End(wire.fromPort(), Plug.OUTPUT, wire.toId()));
            }
        }
        return ends.values();
    }

    /** Rows are in the order of the cards at the far ends, so that wires rarely cross. */
    private Card withRows(Card card) {
        List<Card.Row> rows = endsOf(card.node()).stream()
                .sorted(Comparator.comparingDouble(
                                (End end) -> farBounds(card, end).getMinY())
                        .thenComparing(End::plug))
                .map(end -> new Card.Row(
                        end.port(),
                        end.plug(),
                        labels.line(labelOf(card.node(), end), Card.WIDTH - 2 * Card.ROW_INSET),
                        Curve.leavesRight(card.bounds(), farBounds(card, end))))
                .toList();
        return card.withRows(rows);
    }

    private Rectangle2D farBounds(Card card, End end) {
        return cardsById.getOrDefault(end.otherNodeId(), card).bounds();
    }

    private String labelOf(Node node, End end) {
        return ports.portsOf(component, node)
                .find(end.plug(), end.port())
                .map(Port::displayName)
                .orElse(end.port());
    }

    /** A wire whose other node is gone loops back to its own card, where it can be picked and deleted. */
    private Optional<Wire> route(Connection wire) {
        Card from = cardsById.get(wire.fromId());
        Card to = cardsById.get(wire.toId());
        int fromRow = from == null ? 0 : rowOf(from, wire.fromPort(), Plug.OUTPUT);
        int toRow = to == null ? 0 : rowOf(to, wire.toPort(), Plug.INPUT);
        if (from != null && to != null) {
            return Optional.of(new Wire(wire, from, fromRow, to, toRow, kindOf(wire)));
        }
        int row = Math.max(fromRow, toRow);
        return Optional.ofNullable(from == null ? to : from)
                .map(card -> new Wire(wire, card, row, card, row, Wire.Kind.FAULTY));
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

    private static int rowOf(Card card, String port, Plug plug) {
        return IntStream.range(0, card.rows().size())
                .filter(index -> card.rows().get(index).plug() == plug
                        && card.rows().get(index).port().equals(port))
                .findFirst()
                .orElseThrow();
    }

    private static double clamp(double coordinate) {
        return Double.isNaN(coordinate) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }
}

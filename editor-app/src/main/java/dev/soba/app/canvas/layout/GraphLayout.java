package dev.soba.app.canvas.layout;

import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Everything that the canvas shows of one graph, indexed by place. */
public final class GraphLayout {
    public static final GraphLayout EMPTY =
            new GraphLayout(Graph.of(List.of(), List.of()), List.of(), Map.of(), Map.of(), List.of(), List.of());

    private final Graph graph;
    private final List<Card> cards;
    private final Map<String, Card> cardsById;
    private final Map<String, String> hiddenIn;
    private final List<Wire> wires;
    private final IdentityHashMap<Connection, Wire> wiresByConnection;
    private final List<FrameBox> frames;
    private final Map<Integer, FrameBox> framesByIndex = new HashMap<>();
    private final SpatialIndex<Card> cardIndex;
    private final SpatialIndex<Wire> wireIndex;

    /** Takes over the collections. */
    GraphLayout(
            Graph graph,
            List<Card> cards,
            Map<String, Card> cardsById,
            Map<String, String> hiddenIn,
            List<Wire> wires,
            List<FrameBox> frames) {
        this.graph = graph;
        this.cards = Collections.unmodifiableList(cards);
        this.cardsById = cardsById;
        this.hiddenIn = hiddenIn;
        this.wires = Collections.unmodifiableList(wires);
        this.frames = Collections.unmodifiableList(frames);
        wiresByConnection = new IdentityHashMap<>(wires.size());
        wires.forEach(wire -> wiresByConnection.put(wire.connection(), wire));
        frames.forEach(box -> framesByIndex.put(box.index(), box));
        cardIndex = new SpatialIndex<>(cards, Card::bounds);
        wireIndex = new SpatialIndex<>(wires, wire -> wire.curve().bounds());
    }

    public Graph graph() {
        return graph;
    }

    /** Those of the nodes that no collapsed frame hides. */
    public List<Card> cards() {
        return cards;
    }

    public List<Wire> wires() {
        return wires;
    }

    /** From back to front. */
    public List<FrameBox> frames() {
        return frames;
    }

    public List<FrameBox> framesInReadingOrder() {
        return frames.stream()
                .sorted(Comparator.comparing(FrameBox::bounds, Areas.READING_ORDER))
                .toList();
    }

    public Optional<Card> card(String id) {
        return Optional.ofNullable(cardsById.get(id));
    }

    /** The node's own card, or that of the collapsed frame that it is in. */
    public Optional<Card> cardShowing(String nodeId) {
        return card(hiddenIn.getOrDefault(nodeId, nodeId));
    }

    /** For one of the graph's own connections, not an equal one. */
    public Optional<Wire> wire(Connection connection) {
        return Optional.ofNullable(wiresByConnection.get(connection));
    }

    public Optional<FrameBox> frame(int index) {
        return Optional.ofNullable(framesByIndex.get(index));
    }

    public Rectangle2D bounds() {
        return Areas.union(Stream.of(
                        cardIndex.extents(),
                        wireIndex.extents(),
                        frames.stream().map(FrameBox::bounds))
                .flatMap(areas -> areas));
    }

    public List<Card> cardsIn(Rectangle2D area) {
        return cardIndex.within(area);
    }

    public List<Wire> wiresIn(Rectangle2D area) {
        return wireIndex.within(area).stream()
                .filter(wire -> wire.curve().crosses(area))
                .toList();
    }

    public Optional<Card> cardAt(Point2D point) {
        return cardNear(point, 0.01, card -> true);
    }

    /** The topmost accepted card within reach of a point. */
    public Optional<Card> cardNear(Point2D point, double reach, Predicate<Card> accepted) {
        return cardsIn(Areas.near(point, reach)).stream().filter(accepted).reduce((below, above) -> above);
    }

    public Optional<Wire> wireNear(Point2D point, double reach) {
        return wiresIn(Areas.near(point, reach)).stream()
                .filter(wire -> wire.curve().distanceTo(point) <= reach)
                .min(Comparator.comparingDouble(wire -> wire.curve().distanceTo(point)));
    }

    /** The area of a card with all that is stacked under it. */
    public Rectangle2D boundsOfTree(Card top) {
        return Areas.union(
                top.node().subtree().flatMap(node -> card(node.id()).stream()).map(Card::bounds));
    }

    /** The first place at or below a point where something of the given size covers no card. */
    public Point2D freeSpotBelow(Point2D wanted, double width, double height) {
        Point2D spot = wanted;
        while (true) {
            Rectangle2D area = Areas.grown(new Rectangle2D(spot.getX(), spot.getY(), width, height), 8);
            List<Card> covered = Stream.concat(
                            cardsIn(area).stream(), frames.stream().flatMap(box -> box.card().stream()))
                    .filter(card -> card.bounds().intersects(area))
                    .toList();
            if (covered.isEmpty()) {
                return spot;
            }
            double bottom = Areas.union(covered.stream().map(Card::bounds)).getMaxY();
            spot = new Point2D(spot.getX(), bottom + 2 * Card.CHILD_GAP);
        }
    }
}

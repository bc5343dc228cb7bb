package dev.soba.app.canvas.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Everything that the canvas shows of one graph, indexed by place. */
public final class GraphLayout {
    public static final GraphLayout EMPTY = new GraphLayout(List.of(), List.of(), List.of());

    private final List<Card> cards;
    private final List<Wire> wires;
    private final List<Note> notes;
    private final Map<String, Card> cardsById = new HashMap<>();
    private final SpatialIndex<Card> cardIndex;
    private final SpatialIndex<Wire> wireIndex;

    GraphLayout(List<Card> cards, List<Wire> wires, List<Note> notes) {
        this.cards = List.copyOf(cards);
        this.wires = List.copyOf(wires);
        this.notes = List.copyOf(notes);
        cards.forEach(card -> cardsById.putIfAbsent(card.id(), card));
        cardIndex = new SpatialIndex<>(this.cards, Card::bounds);
        wireIndex =
                new SpatialIndex<>(this.wires, wire -> Areas.grown(wire.curve().bounds(), 4));
    }

    public List<Card> cards() {
        return cards;
    }

    public List<Wire> wires() {
        return wires;
    }

    public List<Note> notes() {
        return notes;
    }

    public Optional<Card> card(String id) {
        return Optional.ofNullable(cardsById.get(id));
    }

    public Rectangle2D bounds() {
        Stream<Rectangle2D> loops =
                wires.stream().map(wire -> Areas.near(wire.curve().pointAt(0.5), 0));
        return Areas.union(
                Stream.of(cards.stream().map(Card::bounds), notes.stream().map(Note::bounds), loops)
                        .flatMap(areas -> areas));
    }

    public List<Card> cardsIn(Rectangle2D area) {
        return cardIndex.within(area);
    }

    public List<Wire> wiresIn(Rectangle2D area) {
        return wireIndex.within(area);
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
            List<Card> covered = cardsIn(Areas.grown(new Rectangle2D(spot.getX(), spot.getY(), width, height), 8));
            if (covered.isEmpty()) {
                return spot;
            }
            double bottom = Areas.union(covered.stream().map(Card::bounds)).getMaxY();
            spot = new Point2D(spot.getX(), bottom + 2 * Card.CHILD_GAP);
        }
    }
}

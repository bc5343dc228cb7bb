package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.Overlay.Callout;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Keeps each callout beside its node, on the side where it hides the least of the graph. */
final class CalloutLayer extends Pane {
    private static final double GAP = 2;
    private static final double MARGIN = 8;
    private static final double TALLEST = 380;

    private final CanvasViewModel canvas;
    private final Map<Callout, Side> sides = new HashMap<>();
    private List<Callout> callouts = List.of();

    CalloutLayer(CanvasViewModel canvas) {
        this.canvas = canvas;
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        canvas.viewportProperty().subscribe((before, after) -> requestLayout());
        canvas.layoutProperty().subscribe((before, after) -> requestLayout());
    }

    void show(List<Callout> shown) {
        if (!shown.equals(callouts)) {
            callouts = shown;
            sides.keySet().retainAll(shown);
            // A view that stays is not taken out, which would cost it the focus.
            List<Region> views = shown.stream().map(Callout::view).toList();
            getChildren().retainAll(views);
            views.stream().filter(view -> view.getParent() == null).forEach(getChildren()::add);
        }
    }

    @Override
    protected void layoutChildren() {
        Rectangle2D view = new Rectangle2D(0, 0, getWidth(), getHeight());
        for (Callout callout : callouts) {
            Optional<Rectangle2D> node = canvas.layout()
                    .card(callout.nodeId())
                    .map(card -> inView(Areas.grown(card.bounds(), Overlay.BADGE_RISE)))
                    .filter(view::intersects);
            callout.view().setVisible(node.isPresent());
            node.ifPresent(bounds -> place(callout, bounds));
        }
    }

    /** The side stays while it leaves the node free, so that the callout does not jump about in a pan. */
    private void place(Callout callout, Rectangle2D node) {
        double width = callout.view().prefWidth(-1);
        Dimension2D size = new Dimension2D(
                width, Math.min(callout.view().prefHeight(width), Math.min(TALLEST, getHeight() - 2 * MARGIN)));
        Side side = sides.get(callout);
        if (side == null || areaAt(side, node, size).intersects(node)) {
            side = Stream.of(Side.BOTTOM, Side.RIGHT, Side.LEFT, Side.TOP)
                    .min(Comparator.comparing(
                                    (Side each) -> areaAt(each, node, size).intersects(node))
                            .thenComparing(each -> cardsUnder(areaAt(each, node, size))))
                    .orElseThrow();
            sides.put(callout, side);
        }
        Rectangle2D area = areaAt(side, node, size);
        callout.view()
                .resizeRelocate(
                        Math.rint(area.getMinX()), Math.rint(area.getMinY()), width, Math.ceil(size.getHeight()));
    }

    private Rectangle2D areaAt(Side side, Rectangle2D node, Dimension2D size) {
        double centred = Areas.centre(node).getX() - size.getWidth() / 2;
        Point2D corner = switch (side) {
            case BOTTOM -> new Point2D(centred, node.getMaxY() + GAP);
            case TOP -> new Point2D(centred, node.getMinY() - GAP - size.getHeight());
            case RIGHT -> new Point2D(node.getMaxX() + GAP, node.getMinY());
            case LEFT -> new Point2D(node.getMinX() - GAP - size.getWidth(), node.getMinY());
        };
        return new Rectangle2D(
                Math.max(MARGIN, Math.min(corner.getX(), getWidth() - size.getWidth() - MARGIN)),
                Math.max(MARGIN, Math.min(corner.getY(), getHeight() - size.getHeight() - MARGIN)),
                size.getWidth(),
                size.getHeight());
    }

    private int cardsUnder(Rectangle2D area) {
        return canvas.layout()
                .cardsIn(mapped(area, canvas.viewport()::toCanvas))
                .size();
    }

    private Rectangle2D inView(Rectangle2D area) {
        return mapped(area, canvas.viewport()::toView);
    }

    private static Rectangle2D mapped(Rectangle2D area, UnaryOperator<Point2D> transform) {
        return Areas.around(List.of(
                transform.apply(Areas.topLeft(area)), transform.apply(new Point2D(area.getMaxX(), area.getMaxY()))));
    }
}

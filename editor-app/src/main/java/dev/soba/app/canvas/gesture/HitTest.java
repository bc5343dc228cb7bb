package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Viewport;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Finds what lies at a point of the canvas, the topmost thing first. */
public record HitTest(GraphLayout layout, double scale, boolean editable) {
    private static final double WIRE_REACH_PIXELS = 6;
    private static final double CONNECTOR_REACH_PIXELS = 10;
    private static final double EDGE_REACH_PIXELS = 5;
    private static final double CHEVRON_REACH = 8;
    private static final double ROW_END_REACH = 7;

    public Target at(Point2D point) {
        return connectorAt(point)
                .or(() -> rowEndAt(point))
                .or(() -> layout.cardAt(point).map(card -> partOf(card, point)))
                .or(() -> frameAt(point, true))
                .or(() -> layout.wireNear(point, WIRE_REACH_PIXELS / scale).map(Target.OnWire::new))
                .or(() -> frameAt(point, false))
                .orElse(new Target.Nothing());
    }

    /** On a tiny card the handles would leave nothing to grab. */
    private boolean hasHandles() {
        return scale >= Viewport.SMALLEST_DETAILED_SCALE;
    }

    private Optional<Target> connectorAt(Point2D point) {
        double reach = CONNECTOR_REACH_PIXELS / scale;
        return editable && hasHandles()
                ? layout.cardNear(point, reach, card -> card.connector().distance(point) <= reach)
                        .map(Target.Connector::new)
                : Optional.empty();
    }

    private Optional<Target> rowEndAt(Point2D point) {
        return layout.cardNear(point, ROW_END_REACH, card -> hasHandles())
                .flatMap(card -> card.rowAt(point.getY()).stream()
                        .filter(index -> card.rows().get(index).socket().isPresent()
                                && card.rowEnd(index).distance(point) <= ROW_END_REACH)
                        .<Target>mapToObj(
                                index -> new Target.RowEnd(card, card.rows().get(index), card.rowEnd(index)))
                        .findFirst());
    }

    private Target partOf(Card card, Point2D point) {
        if (hasHandles() && card.face().canGroupPorts() && card.chevron().distance(point) <= CHEVRON_REACH) {
            return new Target.Chevron(card);
        }
        OptionalInt row = card.rowAt(point.getY());
        return hasHandles() && row.isPresent()
                ? new Target.OnRow(card, card.rows().get(row.getAsInt()))
                : new Target.Body(card);
    }

    private Optional<Target> frameAt(Point2D point, boolean collapsed) {
        return layout.frames().stream()
                .filter(box -> box.card().isPresent() == collapsed)
                .flatMap(box -> partOf(box, point).stream())
                .reduce((behind, inFront) -> inFront);
    }

    /** The inside of a frame is canvas like any other. */
    private Optional<Target> partOf(FrameBox box, Point2D point) {
        double reach = EDGE_REACH_PIXELS / scale;
        Rectangle2D bounds = box.bounds();
        if (!Areas.grown(bounds, reach).contains(point)) {
            return Optional.empty();
        }
        if (editable && hasHandles() && box.chevron().distance(point) <= CHEVRON_REACH) {
            return Optional.of(new Target.FrameChevron(box));
        }
        int horizontal = edgeAt(point.getX(), bounds.getMinX(), bounds.getMaxX(), reach);
        int vertical = edgeAt(point.getY(), bounds.getMinY(), bounds.getMaxY(), reach);
        if (editable && hasHandles() && box.card().isEmpty() && (horizontal != 0 || vertical != 0)) {
            return Optional.of(new Target.FrameEdge(box, horizontal, vertical));
        }
        return Areas.grown(box.handle(), reach).contains(point)
                ? Optional.of(new Target.FrameHandle(box))
                : Optional.empty();
    }

    private static int edgeAt(double value, double low, double high, double reach) {
        if (Math.abs(value - high) <= reach) {
            return 1;
        }
        return Math.abs(value - low) <= reach ? -1 : 0;
    }
}

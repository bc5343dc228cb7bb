package dev.soba.app.canvas.layout;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * A node as the canvas shows it.
 *
 * @param type null if Soba does not know it
 * @param subtitle the name of the type, where the title is something else
 * @param offstage whether the node is visual but outside the one tree that the component shows
 */
public record Card(
        Node node,
        @Nullable NodeType type,
        Rectangle2D bounds,
        double headerHeight,
        List<String> title,
        String subtitle,
        List<Row> rows,
        boolean offstage) {

    // Projects are laid out for cards of about this size, so larger ones would overlap.
    public static final double WIDTH = 156;
    public static final double HEADER_HEIGHT = 34;
    public static final double LINE_HEIGHT = 13;
    public static final double ROW_HEIGHT = 19;
    public static final double ROWS_PADDING = 4;
    public static final double TITLE_INSET = 30;
    public static final double ROW_INSET = 11;
    public static final double CHILD_INDENT = 20;
    public static final double CHILD_GAP = 10;

    /** A port that has a wire. Its label stands on the side that the wire leaves from. */
    public record Row(String port, Plug plug, String label, boolean onRight) {}

    public String id() {
        return node.id();
    }

    public Position position() {
        return new Position(bounds.getMinX(), bounds.getMinY());
    }

    public double rowY(int index) {
        return bounds.getMinY() + headerHeight + ROWS_PADDING + (index + 0.5) * ROW_HEIGHT;
    }

    /** The handle from which a new wire is dragged. */
    public Point2D connector() {
        return new Point2D(bounds.getMaxX(), bounds.getMinY() + HEADER_HEIGHT / 2);
    }

    Card withRows(List<Row> newRows) {
        return new Card(node, type, bounds, headerHeight, title, subtitle, newRows, offstage);
    }

    public Card shifted(Point2D offset) {
        Rectangle2D moved = new Rectangle2D(
                bounds.getMinX() + offset.getX(), bounds.getMinY() + offset.getY(), WIDTH, bounds.getHeight());
        return new Card(node, type, moved, headerHeight, title, subtitle, rows, offstage);
    }
}

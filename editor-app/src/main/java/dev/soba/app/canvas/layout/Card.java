package dev.soba.app.canvas.layout;

import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * A node as the canvas shows it.
 *
 * @param offstage whether the node is visual but outside the one tree that the component shows
 */
public record Card(Node node, Face face, Rectangle2D bounds, List<Row> rows, boolean offstage) {
    // Projects are laid out for cards of about this size, so larger ones would overlap.
    public static final double WIDTH = 156;
    public static final double HEADER_HEIGHT = 34;
    public static final double LINE_HEIGHT = 13;
    public static final double ROWS_PADDING = 4;
    public static final double TITLE_INSET = 30;
    public static final double CHILD_INDENT = 20;
    public static final double CHILD_GAP = 10;

    static Rectangle2D boundsAt(double x, double y, Face face, int rows) {
        return new Rectangle2D(
                x, y, WIDTH, face.headerHeight() + (rows == 0 ? 0 : rows * Row.HEIGHT + 2 * ROWS_PADDING));
    }

    public String id() {
        return node.id();
    }

    public Position position() {
        return new Position(bounds.getMinX(), bounds.getMinY());
    }

    public double rowY(int index) {
        return bounds.getMinY() + face.headerHeight() + ROWS_PADDING + (index + 0.5) * Row.HEIGHT;
    }

    public OptionalInt rowAt(double y) {
        int index = (int) Math.floor((y - rowY(0)) / Row.HEIGHT + 0.5);
        return index >= 0 && index < rows.size() ? OptionalInt.of(index) : OptionalInt.empty();
    }

    /** Where the wire of a row meets the edge. */
    public Point2D rowEnd(int index) {
        return new Point2D(rows.get(index).onRight() ? bounds.getMaxX() : bounds.getMinX(), rowY(index));
    }

    /** The handle from which a new wire is dragged. */
    public Point2D connector() {
        return new Point2D(bounds.getMaxX(), bounds.getMinY() + HEADER_HEIGHT / 2);
    }

    /** The middle of the button that folds the ports. */
    public Point2D chevron() {
        return connector().subtract(17, 0);
    }

    public boolean hasGroupedPorts() {
        return !rows.isEmpty() && rows.get(0).role() != Row.Role.PORT;
    }

    int rowOf(Socket socket) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).sockets().contains(socket))
                .findFirst()
                .orElseThrow();
    }

    Card withRows(List<Row> newRows) {
        return newRows.equals(rows) ? this : new Card(node, face, bounds, newRows, offstage);
    }

    public Card shifted(Point2D offset) {
        return new Card(node, face, Areas.shifted(bounds, offset), rows, offstage);
    }
}

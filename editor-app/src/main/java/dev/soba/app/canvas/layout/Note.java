package dev.soba.app.canvas.layout;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import javafx.geometry.Rectangle2D;

/** A comment of the graph: a box with text behind the nodes. */
public record Note(Rectangle2D bounds, List<String> lines, boolean filled) {
    public static final double PADDING = 10;
    public static final double LINE_HEIGHT = 15;

    static Note of(JsonNode comment, TextFit fit) {
        Rectangle2D bounds = new Rectangle2D(
                comment.path("x").asDouble(),
                comment.path("y").asDouble(),
                Math.max(4 * PADDING, comment.path("width").asDouble()),
                Math.max(3 * PADDING, comment.path("height").asDouble()));
        int room = (int) Math.max(1, (bounds.getHeight() - PADDING) / LINE_HEIGHT);
        List<String> lines = fit.lines(comment.path("text").asText(), bounds.getWidth() - 2 * PADDING, room);
        return new Note(bounds, lines, comment.path("fill").asBoolean());
    }
}

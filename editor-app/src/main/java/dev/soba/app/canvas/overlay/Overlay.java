package dev.soba.app.canvas.overlay;

import dev.soba.core.project.Connection;
import dev.soba.core.project.Position;
import java.util.List;
import javafx.scene.layout.Region;

/**
 * One state of a layer over the open component. The canvas asks only about what is in view, and only when it paints, so
 * an overlay must not change: its owner publishes a new one instead.
 */
public interface Overlay {
    Overlay NONE = new Overlay() {};

    /** How far badges stand out above their node. */
    double BADGE_RISE = 12;

    /** A control that stays beside a node, and keeps its size at any zoom. Translating it moves it from there. */
    record Callout(String nodeId, Region view) {}

    /** The outline of a node that is not there. */
    record Ghost(Position position, String color, String text) {}

    default List<Ghost> ghosts() {
        return List.of();
    }

    default List<Mark> marksOn(String nodeId) {
        return List.of();
    }

    default List<WireMark> marksOn(Connection wire) {
        return List.of();
    }

    default List<Callout> callouts() {
        return List.of();
    }
}

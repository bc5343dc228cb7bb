package dev.soba.app.canvas.overlay;

import dev.soba.core.project.Connection;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.Region;

/**
 * One state of a layer over the open component. The canvas asks only about what is in view, and only when it paints, so
 * an overlay must not change: its owner publishes a new one instead.
 */
public interface Overlay {
    Overlay NONE = new Overlay() {};

    /** A control that stays beside a node, and keeps its size at any zoom. */
    record Callout(String nodeId, Region view) {}

    default List<Mark> marksOn(String nodeId) {
        return List.of();
    }

    /** The design token of a glow along a wire. */
    default Optional<String> glowOf(Connection wire) {
        return Optional.empty();
    }

    default Optional<Callout> callout() {
        return Optional.empty();
    }
}

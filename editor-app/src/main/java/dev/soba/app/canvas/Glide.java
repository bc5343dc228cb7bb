package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Viewport;
import javafx.animation.Transition;
import javafx.util.Duration;

/** Moves the view smoothly, so that one sees where it goes. Any other move of the view ends it. */
final class Glide extends Transition {
    private final CanvasViewModel canvas;
    private Viewport from = Viewport.INITIAL;
    private Viewport to = Viewport.INITIAL;
    private Viewport reached = Viewport.INITIAL;

    Glide(CanvasViewModel canvas) {
        this.canvas = canvas;
        setCycleDuration(Duration.millis(220));
    }

    void to(Viewport destination) {
        from = canvas.viewport();
        reached = from;
        to = destination;
        playFromStart();
    }

    @Override
    protected void interpolate(double fraction) {
        if (canvas.viewport().equals(reached)) {
            reached = from.towards(to, fraction);
            canvas.choose(reached);
        }
    }
}

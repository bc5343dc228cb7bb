package dev.soba.app.canvas;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.core.analysis.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.util.Duration;

/** Says more about what the pointer rests on: a name that was cut, what a port carries, a badge's text, a node's problems. */
final class HoverHint extends Label {
    private static final double WIDEST = 280;
    private static final int LONGEST_TEXT = 420;
    private static final int MOST_PROBLEMS = 3;

    private final CanvasViewModel canvas;
    private final Function<String, Stream<Problem>> problemsOf;

    HoverHint(CanvasViewModel canvas, ObservableValue<Target> hovered, Function<String, Stream<Problem>> problemsOf) {
        this.canvas = canvas;
        this.problemsOf = problemsOf;
        styled(this, "floating", "node-hint");
        setWrapText(true);
        setManaged(false);
        setMouseTransparent(true);
        PauseTransition rest = new PauseTransition(Duration.millis(300));
        rest.setOnFinished(event ->
                hovered.getValue().ownerCard().ifPresent(card -> show(card, textOf(hovered.getValue(), card))));
        hovered.subscribe(target -> {
            setVisible(false);
            rest.stop();
            target.ownerCard().ifPresent(card -> rest.playFromStart());
        });
    }

    private String textOf(Target target, Card card) {
        if (target instanceof Target.OnBadge badge) {
            return badge.badge().hint();
        }
        if (target instanceof Target.Chevron) {
            return card.hasGroupedPorts() ? "List all ports" : "Fold the ports into groups";
        }
        if (target instanceof Target.RowEnd end) {
            return end.row().name() + " (" + end.row().kind().label() + ")";
        }
        List<String> parts = new ArrayList<>();
        if (target instanceof Target.OnRow line
                && !line.row().label().equals(line.row().name())) {
            parts.add(line.row().name());
        } else if (target instanceof Target.Body && card.face().isTitleCut()) {
            parts.add(card.node().label().orElse(card.face().caption()));
        }
        problemsOf.apply(card.id()).limit(MOST_PROBLEMS).forEach(problem -> parts.add(problem.message()));
        if (card.offstage()) {
            parts.add("A component shows only its first tree of visual nodes. Drag this one into it to see it.");
        }
        return String.join("\n\n", parts);
    }

    private void show(Card card, String text) {
        setText(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
        double width = Math.min(WIDEST, Math.ceil(prefWidth(-1)));
        double height = Math.min(prefHeight(width), canvas.size().getHeight() / 2);
        Rectangle2D node = Areas.grown(card.bounds(), Overlay.BADGE_RISE);
        Point2D top = canvas.viewport().toView(new Point2D(card.bounds().getMinX(), node.getMinY()));
        double below = Math.min(
                top.getY() + node.getHeight() * canvas.viewport().scale(),
                canvas.size().getHeight() - height - 8);
        resizeRelocate(
                Math.rint(Math.max(8, Math.min(top.getX(), canvas.size().getWidth() - width - 8))),
                Math.rint(top.getY() - height > 12 ? top.getY() - height - 4 : below),
                width,
                height);
        setVisible(!text.isEmpty());
    }
}

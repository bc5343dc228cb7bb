package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.history.Looks.Outcome;
import dev.soba.core.engine.Step;
import dev.soba.core.engine.StepRecord;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The steps of a run side by side, each in the colour of its outcome. A click, a drag or an arrow key goes to one. */
final class StepTrack extends Region {
    private static final double GAP = 2;
    private static final double THINNEST = 2;
    private static final double HEIGHT = 8;
    private static final double CURRENT_HEIGHT = 16;

    private List<StepRecord> steps = List.of();
    private int current = Replay.NO_STEP;

    StepTrack(PinViewModel pin) {
        getStyleClass().add("step-track");
        setFocusTraversable(true);
        setPickOnBounds(true);
        setAccessibleText("Steps of the run");
        EventHandler<MouseEvent> scrub = event -> {
            requestFocus();
            pin.playTo((int) (event.getX() / getWidth() * steps.size()));
        };
        setOnMousePressed(scrub);
        setOnMouseDragged(scrub);
        setOnKeyPressed(event -> {
            switch (event.getCode()) {
                case LEFT -> pin.stepBy(-1);
                case RIGHT -> pin.stepBy(1);
                case HOME -> pin.playTo(0);
                case END -> pin.playTo(steps.size());
                case ESCAPE -> pin.unpin();
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    void show(Replay replay) {
        if (!steps.equals(replay.run().steps())) {
            steps = replay.run().steps();
            getChildren().setAll(steps.stream().map(StepTrack::segmentOf).toList());
        }
        current = replay.current();
        for (int index = 0; index < steps.size(); index++) {
            getChildren().get(index).setOpacity(index > replay.reached() ? 0.2 : 1);
        }
        requestLayout();
    }

    /** Among many thin steps, a failure must not be covered by its neighbours. */
    private static Region segmentOf(StepRecord step) {
        Region segment = styled(new Region(), "segment", "is-" + Outcome.of(step).tone);
        segment.setViewOrder(step.status() == Step.Status.ERROR ? -1 : 0);
        segment.setManaged(false);
        return segment;
    }

    @Override
    protected void layoutChildren() {
        double share = getWidth() / Math.max(1, steps.size());
        for (int index = 0; index < steps.size(); index++) {
            double height = index == current ? CURRENT_HEIGHT : HEIGHT;
            getChildren()
                    .get(index)
                    .resizeRelocate(
                            Math.rint(index * share),
                            Math.rint((getHeight() - height) / 2),
                            Math.max(THINNEST, Math.rint((index + 1) * share) - Math.rint(index * share) - GAP),
                            height);
        }
    }
}

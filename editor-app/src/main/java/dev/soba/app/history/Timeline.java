package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.history.Looks.Outcome;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.app.workflows.RunNowViewModel;
import dev.soba.backend.history.RunSummary;
import dev.soba.core.engine.StepRecord;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The bar under the canvas while a run is pinned: which run it is, and its steps to go through. */
public final class Timeline extends VBox {
    private final PinViewModel pin;
    private final HBox title = Parts.line();
    private final Label position = Widgets.label("", "muted", "step-position");
    private final StepTrack track;

    public Timeline(PinViewModel pin, RunNowViewModel runNow) {
        this.pin = pin;
        track = new StepTrack(pin);
        HBox.setHgrow(track, Priority.ALWAYS);
        Button again = Widgets.button(
                "Run Again",
                () -> pin.replayProperty()
                        .getValue()
                        .ifPresent(replay -> runNow.runAgain(
                                replay.run(), reason -> Sheet.tell(this, "The run did not start", reason))),
                "small");
        Looks.dressed(this, "timeline")
                .getChildren()
                .addAll(
                        Parts.line(
                                title,
                                new Spacer(),
                                Widgets.hinted(again, "Run the present version with this run's input"),
                                Widgets.button("Unpin", pin::unpin, "small")),
                        styled(
                                new HBox(
                                        stepper(Feather.CHEVRON_LEFT, "Previous step", -1),
                                        stepper(Feather.CHEVRON_RIGHT, "Next step", 1),
                                        track,
                                        position),
                                "steps"));
        pin.replayProperty().subscribe(replay -> {
            Widgets.show(this, replay.isPresent());
            replay.ifPresent(this::show);
        });
    }

    private Button stepper(Ikon icon, String hint, int distance) {
        Button button = Widgets.iconButton(icon, hint, () -> {
            pin.stepBy(distance);
            track.requestFocus();
        });
        button.setId(distance > 0 ? "next-step" : "previous-step");
        return button;
    }

    private void show(Replay replay) {
        RunSummary run = replay.run().summary();
        title.getChildren()
                .setAll(
                        Outcome.of(run.status()).view(),
                        Widgets.label(Looks.nameOf(run), "strong"),
                        Widgets.label(
                                Outcome.of(run.status()).word + " · " + Looks.startOf(run) + " · "
                                        + Looks.lengthOf(run.duration()),
                                "caption"));
        int count = replay.run().steps().size();
        if (replay.current() == Replay.NO_STEP) {
            position.setText(Parts.counted(count, "step"));
        } else {
            StepRecord step = replay.step(replay.current());
            position.setText("%d of %d · %s%s"
                    .formatted(replay.current() + 1, count, pin.isInProject(step) ? "" : "Deleted: ", step.label()));
        }
        track.show(replay);
    }
}

package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.history.Looks.Outcome;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.app.workflows.RunNowSheet;
import dev.soba.app.workflows.RunNowViewModel;
import dev.soba.app.workflows.Trigger;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.engine.Trace;
import dev.soba.core.project.ComponentPaths;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One run: how it ended, what can be done with it, and its steps, data and log. */
final class RunView extends VBox {
    private static final int STEPS_AT_A_TIME = 100;
    private static final int DEEPEST_INDENT = 4;

    private final EditorSession session;
    private final PinViewModel pin;
    private final RunDetail run;
    private final int culprit;

    private enum Tab {
        STEPS,
        DATA,
        LOG
    }

    RunView(EditorSession session, PinViewModel pin, RunNowViewModel runNow, RunDetail run) {
        this.session = session;
        this.pin = pin;
        this.run = run;
        culprit = Replay.culpritOf(run);
        RunSummary summary = run.summary();
        Outcome outcome = Outcome.of(summary.status());
        getStyleClass().add("run-view");
        getChildren()
                .add(Parts.line(
                        outcome.view(),
                        Widgets.label(outcome.word, "strong", "run-outcome"),
                        new Spacer(),
                        Looks.figure(Looks.lengthOf(summary), "muted")));
        getChildren()
                .add(Widgets.label(
                        Looks.wordFor(summary.trigger()) + " · " + Parts.moment(summary.started()),
                        "caption",
                        "run-origin"));
        if (!summary.error().isEmpty()) {
            getChildren().add(Looks.errorBox(summary.error()));
        }
        if (summary.status() == RunStatus.RUNNING) {
            getChildren().add(Parts.advice("Its steps will show here when it ends."));
        } else if (run.triggerNode().isEmpty()) {
            getChildren()
                    .addAll(
                            Parts.advice(
                                    "Runs are not being recorded, so this one has no steps. Switch that on in the history's settings."),
                            data());
        } else {
            getChildren().addAll(actions(runNow), tabs());
        }
    }

    private Node actions(RunNowViewModel runNow) {
        Button pinning = Widgets.button(
                "",
                () -> {
                    if (pin.isPinned(run)) {
                        pin.unpin();
                    } else {
                        pin.pin(run);
                    }
                },
                "pin-run");
        pinning.setGraphic(Widgets.icon(Feather.MAP_PIN));
        pinning.setMaxWidth(Double.MAX_VALUE);
        pinning.setDisable(!pin.canPin(run));
        Parts.whileShown(pinning, pin.replayProperty(), replay -> {
            pinning.setText(pin.isPinned(run) ? "Unpin from Canvas" : "Pin to Canvas");
            Widgets.toggleClass(pinning, "accent", !pin.isPinned(run));
        });
        Optional<Trigger> trigger = Trigger.of(run, session.project());
        Button again = Widgets.button(
                "Run Again with This Input",
                () -> runNow.runAgain(run, reason -> Sheet.tell(this, "The run did not start", reason)));
        again.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(again, Priority.ALWAYS);
        again.setDisable(trigger.isEmpty() || !run.isInputWhole());
        Button edit = Widgets.button(
                "Edit…", () -> trigger.ifPresent(present -> RunNowSheet.showWith(runNow, present, run.input(), this)));
        edit.setDisable(trigger.isEmpty());
        VBox actions = new VBox(6, pinning, new HBox(6, again, Widgets.hinted(edit, "Change the input, and then run")));
        if (trigger.isEmpty()) {
            actions.getChildren()
                    .add(Parts.advice(
                            "The trigger of this run is not in the project. It may have been renamed or deleted."));
        } else if (!run.isInputWhole()) {
            actions.getChildren()
                    .add(Parts.advice(
                            "The input was large or held a password, so only a part is kept. Edit it to run again."));
        }
        return actions;
    }

    private Node tabs() {
        ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.STEPS);
        HBox switcher = Widgets.segments(List.of(Tab.values()), tab, each -> {
            ToggleButton button = new ToggleButton(
                    switch (each) {
                        case STEPS -> "Steps";
                        case DATA -> "Data";
                        case LOG ->
                            run.log().isEmpty() ? "Log" : "Log (" + run.log().size() + ")";
                    });
            button.setPrefWidth(0);
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            return button;
        });
        switcher.setMaxWidth(Double.MAX_VALUE);
        VBox tabs = new VBox(8);
        tab.subscribe(chosen -> {
            tabs.getChildren().retainAll(switcher);
            tabs.getChildren()
                    .add(
                            switch (chosen) {
                                case STEPS -> steps();
                                case DATA -> data();
                                case LOG -> log();
                            });
        });
        tabs.getChildren().add(0, switcher);
        return tabs;
    }

    private Node steps() {
        VBox rows = new VBox();
        // In a long run the page with the failure comes first.
        int first = Math.max(0, culprit) / STEPS_AT_A_TIME * STEPS_AT_A_TIME;
        showSteps(rows, first);
        return rows;
    }

    private void showSteps(VBox rows, int first) {
        int end = Math.min(first + STEPS_AT_A_TIME, run.steps().size());
        rows.getChildren()
                .setAll(IntStream.range(first, end).mapToObj(this::stepRow).toList());
        if (run.steps().size() > STEPS_AT_A_TIME) {
            rows.getChildren()
                    .add(
                            0,
                            Parts.line(
                                    Widgets.label(
                                            "Steps %d to %d of %d"
                                                    .formatted(
                                                            first + 1,
                                                            end,
                                                            run.steps().size()),
                                            "caption"),
                                    new Spacer(),
                                    Command.of("Earlier steps", () -> showSteps(rows, first - STEPS_AT_A_TIME))
                                            .when(first > 0)
                                            .iconButton(Feather.CHEVRON_LEFT),
                                    Command.of("Later steps", () -> showSteps(rows, end))
                                            .when(end < run.steps().size())
                                            .iconButton(Feather.CHEVRON_RIGHT)));
        }
        if (run.steps().isEmpty()) {
            rows.getChildren().add(Parts.advice("No step of this run was recorded."));
        } else if (end == run.steps().size() && end >= Trace.MOST_STEPS) {
            rows.getChildren()
                    .add(Parts.advice("After %s, the history keeps only those that fail."
                            .formatted(Parts.counted(Trace.MOST_STEPS, "step"))));
        }
    }

    private Node stepRow(int index) {
        StepRecord step = run.steps().get(index);
        FontIcon chevron = Widgets.icon(Feather.CHEVRON_RIGHT);
        HBox line = Parts.line(
                Outcome.of(step).view(),
                Widgets.label(step.label()),
                Widgets.label(
                        step.path().isEmpty() ? "" : "in " + ComponentPaths.lastSegment(step.component()), "caption"),
                new Spacer(),
                Looks.figure(Looks.lengthOf(step.duration()), "caption"),
                chevron);
        line.setPadding(new Insets(0, 0, 0, 10.0 * Math.min(step.path().size(), DEEPEST_INDENT)));
        ToggleButton opener = styled(new ToggleButton(null, line), "step-row");
        opener.setAccessibleText(step.label());
        opener.setOnAction(event -> {
            if (opener.isSelected() && pin.isPinned(run)) {
                pin.focusOn(index);
            }
        });
        VBox row = new VBox(opener);
        opener.selectedProperty().subscribe((before, open) -> {
            chevron.setRotate(open ? 90 : 0);
            row.getChildren().retainAll(opener);
            if (open) {
                row.getChildren().add(new StepView(session.ports(), step));
            }
        });
        opener.setSelected(index == culprit);
        return row;
    }

    private Node data() {
        VBox parts = new VBox(8);
        if (!run.input().isMissingNode()) {
            parts.getChildren().add(JsonView.captioned("Input", run.input()));
        }
        if (!run.answer().isMissingNode()) {
            parts.getChildren().add(JsonView.captioned("Answer", run.answer()));
        }
        return parts;
    }

    private Node log() {
        return run.log().isEmpty()
                ? Parts.advice("Nothing was logged. What a script writes with console.log shows here.")
                : new VBox(
                        10,
                        run.log().stream()
                                .map(line -> new VBox(
                                        2,
                                        Widgets.label(
                                                line.node() + " · after " + Looks.lengthOf(line.time()), "caption"),
                                        Widgets.paragraph(line.text(), "log-line", "level-" + line.level())))
                                .toArray(Node[]::new));
    }
}

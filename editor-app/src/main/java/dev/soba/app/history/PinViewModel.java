package dev.soba.app.history;

import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.backend.history.RunDetail;
import dev.soba.core.engine.StepRecord;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The run that is pinned to the canvas. It moves the selection as it steps, and follows the selection otherwise. */
public final class PinViewModel {
    private final EditorSession session;
    private final ObjectProperty<Optional<Replay>> replay = new SimpleObjectProperty<>(Optional.empty());
    private boolean isLeading;

    public PinViewModel(EditorSession session) {
        this.session = session;
        session.stateProperty().subscribe((before, after) -> {
            if (!isLeading) {
                replay.get().ifPresent(this::follow);
            }
        });
    }

    ObservableValue<Optional<Replay>> replayProperty() {
        return replay;
    }

    boolean canPin(RunDetail run) {
        return !run.steps().isEmpty()
                && session.project().component(run.summary().workflow()).isPresent();
    }

    boolean isPinned(RunDetail run) {
        return replay.get()
                .filter(pinned -> pinned.run().summary().id() == run.summary().id())
                .isPresent();
    }

    void pin(RunDetail run) {
        if (canPin(run)) {
            lead(Replay.of(run));
        }
    }

    void unpin() {
        replay.set(Optional.empty());
    }

    /** Shows a step without taking back those after it. */
    void focusOn(int index) {
        replay.get().ifPresent(present -> lead(present.focusedOn(index)));
    }

    /** Shows the run as it was after a step. An index past either end stands for that end. */
    void playTo(int index) {
        replay.get()
                .ifPresent(present -> lead(present.playedTo(
                        Math.max(0, Math.min(index, present.run().steps().size() - 1)))));
    }

    /** With no step in focus, forward starts at the first and backward at the last one reached. */
    void stepBy(int distance) {
        replay.get()
                .ifPresent(present -> playTo(
                        present.current() != Replay.NO_STEP
                                ? present.current() + distance
                                : distance > 0 ? 0 : present.reached()));
    }

    boolean isInProject(StepRecord step) {
        return session.project()
                .component(step.component())
                .flatMap(component -> component.graph().node(step.nodeId()))
                .isPresent();
    }

    private void lead(Replay next) {
        isLeading = true;
        if (session.project().component(next.component()).isPresent()) {
            session.reveal(next.component(), next.selected());
        }
        isLeading = false;
        replay.set(Optional.of(next));
    }

    private void follow(Replay present) {
        Selection selection = session.selection();
        Replay here = selection.component().equals(present.component())
                ? present
                : present.opening(selection.component(), session.project());
        replay.set(Optional.of(here.selecting(selection.onlyNodeId().orElse(""))));
    }
}

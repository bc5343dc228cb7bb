package dev.soba.app.history;

import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.Overlay.Callout;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.app.history.Looks.Outcome;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.project.Connection;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A pinned run on the open component: a badge on each node that ran, a glow on each signal that fired, and the selected node's data. */
public final class RunOverlay implements Overlay {
    private final EditorSession session;
    private final Replay replay;
    private final Map<String, List<Integer>> steps;
    private final Map<String, List<Mark>> marks = new HashMap<>();
    private final Optional<Callout> callout;

    private RunOverlay(EditorSession session, PinViewModel pin, Replay replay) {
        this.session = session;
        this.replay = replay;
        steps = replay.stepsByNode();
        callout = Optional.ofNullable(steps.get(replay.selected()))
                .map(shown -> new Callout(replay.selected(), new StepCallout(session, pin, replay, shown)));
    }

    public static ObservableValue<Overlay> following(PinViewModel pin, EditorSession session) {
        ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(NONE);
        pin.replayProperty()
                .subscribe(replay -> overlay.set(replay.filter(Replay::touchesComponent)
                        .<Overlay>map(shown -> new RunOverlay(session, pin, shown))
                        .orElse(NONE)));
        return overlay;
    }

    @Override
    public List<Mark> marksOn(String nodeId) {
        return marks.computeIfAbsent(
                nodeId,
                id -> steps.containsKey(id) ? marksFor(id) : isPassage(id) ? List.of() : List.of(new Mark.Veil()));
    }

    @Override
    public List<WireMark> marksOn(Connection wire) {
        boolean fired = steps.getOrDefault(wire.fromId(), List.of()).stream()
                .anyMatch(index ->
                        replay.isHere(index) && replay.step(index).signals().contains(wire.fromPort()));
        return fired ? List.of(new WireMark.Glow(Outcome.SUCCEEDED.token())) : List.of();
    }

    @Override
    public List<Callout> callouts() {
        return callout.stream().toList();
    }

    /** A component's inputs and outputs take no steps, which does not mean that the run passed them by. */
    private boolean isPassage(String nodeId) {
        return session.component()
                .flatMap(open -> open.graph().node(nodeId))
                .filter(ComponentInterface::isBoundary)
                .isPresent();
    }

    private List<Mark> marksFor(String nodeId) {
        List<Integer> all = steps.getOrDefault(nodeId, List.of());
        Outcome outcome = Outcome.of(replay.step(replay.mostTelling(all)));
        long times = all.stream().filter(replay::isHere).count();
        String text = (times > 1 && times == all.size() ? times + "× · " : "") + Looks.lengthOf(busyTimeOf(all));
        return List.of(new Mark.Ring(outcome.token()), new Mark.Badge(outcome.token(), outcome.icon, text));
    }

    /** Steps that overlap count once. */
    private Duration busyTimeOf(List<Integer> indices) {
        Duration total = Duration.ZERO;
        Duration counted = Duration.ZERO;
        for (int index : indices) {
            StepRecord step = replay.step(index);
            Duration end = step.start().plus(step.duration());
            if (end.compareTo(counted) > 0) {
                total = total.plus(end.minus(Collections.max(List.of(counted, step.start()))));
                counted = end;
            }
        }
        return total;
    }
}

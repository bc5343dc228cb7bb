package dev.soba.app.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.app.session.Sessions;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.core.engine.Step;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PinViewModelTest {
    private static final String JOB = "/#__local__/Job";
    private static final String MIDDLE = "/#__local__/Middle";
    private static final String INNER = "/#__local__/Inner";

    private final EditorSession session = Sessions.of("""
            {'components':[{'name':'/App','graph':{}},
             {'name':'/#__local__/Job','graph':{'roots':[{'id':'loop','type':'Workflow For Each'},
               {'id':'one','type':'/#__local__/Middle'},{'id':'two','type':'/#__local__/Middle'}]}},
             {'name':'/#__local__/Middle','graph':{'roots':[{'id':'inner','type':'/#__local__/Inner'}]}},
             {'name':'/#__local__/Inner','graph':{'roots':[{'id':'work','type':'Workflow Stop'}]}}]}""");
    private final PinViewModel pin = new PinViewModel(session);
    private final RunDetail run = new RunDetail(
            new RunSummary(1, JOB, TriggerKind.MANUAL, RunStatus.ERROR, Duration.ofMillis(5), "Broken"),
            "start",
            Json.MISSING,
            true,
            Json.MISSING,
            List.of(
                    step(JOB, List.of(), "loop", "Broken"),
                    step(INNER, List.of("one", "inner"), "work", "Caught"),
                    step(INNER, List.of("two", "inner"), "work", "Broken"),
                    step(JOB, List.of(), "deleted", "")),
            4,
            List.of());

    @Test
    void pinningGoesToTheStepThatFailedTheRun() {
        pin.pin(run);
        assertThat(replay().current()).isEqualTo(2);
        assertThat(session.selection()).isEqualTo(Selection.nothingIn(INNER).withNodes(Set.of("work")));
        assertThat(replay().stepsByNode()).isEqualTo(Map.of("work", List.of(2)));
    }

    @Test
    void eachInstanceShowsItsOwnSteps() {
        pin.pin(run);
        session.open(MIDDLE);
        assertThat(replay().stepsByNode()).isEqualTo(Map.of("inner", List.of(2)));
        session.reveal(JOB, "one");
        session.open(MIDDLE);
        assertThat(replay().stepsByNode()).isEqualTo(Map.of("inner", List.of(1)));
        session.open("/App");
        assertThat(replay().touchesComponent()).isFalse();
    }

    @Test
    void steppingHidesLaterStepsAndPassesNodesThatAreGone() {
        pin.pin(run);
        pin.playTo(-5);
        assertThat(replay().stepsByNode()).containsOnlyKeys("loop");
        pin.playTo(99);
        assertThat(replay().current()).isEqualTo(3);
        assertThat(session.selection()).isEqualTo(Selection.nothingIn(JOB));
        pin.stepBy(-1);
        assertThat(replay().current()).isEqualTo(2);
    }

    private Replay replay() {
        return pin.replayProperty().getValue().orElseThrow();
    }

    private static StepRecord step(String component, List<String> path, String node, String error) {
        return new StepRecord(
                component,
                path,
                node,
                "",
                node,
                error.isEmpty() ? Step.Status.SUCCESS : Step.Status.ERROR,
                Duration.ZERO,
                Duration.ZERO,
                Json.MISSING,
                Json.MISSING,
                List.of(),
                error);
    }
}

package dev.soba.app.workflows;

import dev.soba.app.session.EditorSession;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.project.Component;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;

/** Starts workflows by hand. Each trigger keeps its last test data while the project is open. */
public final class RunNowViewModel {
    private final EditorSession session;
    private final DeploymentViewModel deployment;
    private final BiConsumer<String, Runner.Started> onStarted;
    private final Map<List<String>, String> lastTexts = new HashMap<>();

    /** Tells {@code onStarted} of each run, with the name of its component. */
    public RunNowViewModel(
            EditorSession session, DeploymentViewModel deployment, BiConsumer<String, Runner.Started> onStarted) {
        this.session = session;
        this.deployment = deployment;
        this.onStarted = onStarted;
    }

    public ObservableValue<Boolean> hasTriggersProperty() {
        return session.projectProperty().map(project -> !Trigger.allIn(project).isEmpty());
    }

    public ObservableValue<Boolean> isWorkflowOpenProperty() {
        return session.stateProperty()
                .map(state -> session.component()
                        .filter(open -> !Trigger.allIn(open).isEmpty())
                        .isPresent());
    }

    List<Trigger> triggers() {
        return Trigger.allIn(session.project());
    }

    /** The selected trigger, else one of the open component, else any. */
    Optional<Trigger> likeliest() {
        return triggers().stream()
                .min(Comparator.comparing((Trigger trigger) ->
                                !trigger.component().equals(session.selection().component()))
                        .thenComparing(trigger -> !session.selection()
                                .nodeIds()
                                .contains(trigger.node().id())));
    }

    String titleOf(Trigger trigger) {
        return Component.workflowName(trigger.component()) + " › "
                + session.ports().captionOf(trigger.node());
    }

    TestData dataOf(Trigger trigger) {
        return new TestData(trigger, session.project());
    }

    String textFor(Trigger trigger) {
        return lastTexts.getOrDefault(
                keyOf(trigger), TestData.textOf(dataOf(trigger).sample()));
    }

    void run(Trigger trigger, String text, Runnable onSuccess, Consumer<String> onRefusal) {
        lastTexts.put(keyOf(trigger), text);
        TestData data = dataOf(trigger);
        deployment.run(
                workflows ->
                        workflows.runNow(trigger.component(), trigger.node().id(), data.read(text)),
                started -> {
                    onSuccess.run();
                    onStarted.accept(trigger.component(), started);
                },
                onRefusal);
    }

    public void runAgain(RunDetail earlier, Consumer<String> onRefusal) {
        deployment.run(
                workflows -> workflows.runAgain(earlier),
                started -> onStarted.accept(earlier.summary().workflow(), started),
                onRefusal);
    }

    private static List<String> keyOf(Trigger trigger) {
        return List.of(trigger.component(), trigger.node().id());
    }
}

package dev.soba.app.history;

import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.core.engine.Step;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A pinned run, as far as it has been played, seen from one instance of one component.
 *
 * @param reached the index of the last step that counts as done
 * @param current the index of the step in focus, or {@link #NO_STEP}
 * @param path the instances around the component, as in {@link StepRecord#path()}
 * @param selected the id of the one selected node, or empty
 */
record Replay(RunDetail run, int reached, int current, String component, List<String> path, String selected) {
    static final int NO_STEP = -1;

    /** The whole run, with the focus on where it went wrong. */
    static Replay of(RunDetail run) {
        Replay whole =
                new Replay(run, run.steps().size() - 1, NO_STEP, run.summary().workflow(), List.of(), "");
        return culpritOf(run) == NO_STEP ? whole : whole.focusedOn(culpritOf(run));
    }

    /** A loop or a Retry passes a failure on, and starts before the step that had it. So the last one is to blame. */
    static int culpritOf(RunDetail run) {
        List<StepRecord> steps = run.steps();
        return run.summary().status() == RunStatus.SUCCESS
                ? NO_STEP
                : IntStream.range(0, steps.size())
                        .boxed()
                        .max(Comparator.comparing((Integer index) ->
                                        !steps.get(index).error().isEmpty()
                                                && run.summary()
                                                        .error()
                                                        .contains(
                                                                steps.get(index).error()))
                                .thenComparing(index -> steps.get(index).status() == Step.Status.CANCELLED)
                                .thenComparing(index -> index))
                        .orElse(NO_STEP);
    }

    StepRecord step(int index) {
        return run.steps().get(index);
    }

    Replay focusedOn(int index) {
        StepRecord step = step(index);
        return new Replay(run, Math.max(reached, index), index, step.component(), step.path(), step.nodeId());
    }

    Replay playedTo(int index) {
        return new Replay(run, index, current, component, path, selected).focusedOn(index);
    }

    /** Entering the selected instance leads to that instance's steps, and going back out to those around it. */
    Replay opening(String opened, Project project) {
        List<String> entered = Stream.concat(path.stream(), Stream.of(selected)).toList();
        List<String> found = run.steps().stream()
                .flatMap(step -> pathsTo(opened, step, project))
                .min(Comparator.comparing((List<String> each) -> !each.equals(entered))
                        .thenComparing(each -> !startsWith(path, each)))
                .orElse(List.of());
        return new Replay(run, reached, NO_STEP, opened, found, "");
    }

    /** The instances of a component that a step ran in, at any depth. One that holds only other instances has no steps of its own. */
    private Stream<List<String>> pathsTo(String wanted, StepRecord step, Project project) {
        List<List<String>> paths = new ArrayList<>();
        String around = run.summary().workflow();
        for (int depth = 0; depth < step.path().size(); depth++) {
            if (around.equals(wanted)) {
                paths.add(step.path().subList(0, depth));
            }
            String instance = step.path().get(depth);
            around = project.component(around)
                    .flatMap(outer -> outer.graph().node(instance))
                    .map(Node::type)
                    .orElse("");
        }
        if (step.component().equals(wanted)) {
            paths.add(step.path());
        }
        return paths.stream();
    }

    Replay selecting(String nodeId) {
        return nodeId.equals(selected)
                ? this
                : new Replay(run, reached, mostTelling(ownStepsOf(nodeId)), component, path, nodeId);
    }

    /** The last of some steps that failed, or else the last. */
    int mostTelling(List<Integer> indices) {
        return indices.stream()
                .max(Comparator.comparing((Integer index) -> step(index).status() == Step.Status.ERROR)
                        .thenComparing(index -> index))
                .orElse(NO_STEP);
    }

    /** Whether the run has anything to do with the open component. */
    boolean touchesComponent() {
        return !path.isEmpty() || component.equals(run.summary().workflow());
    }

    /** The steps done so far, by the node that shows them here: their own, or the instance that they are in. */
    Map<String, List<Integer>> stepsByNode() {
        return IntStream.rangeClosed(0, reached)
                .boxed()
                .filter(index -> isHere(index) || isInside(index))
                .collect(Collectors.groupingBy(index -> isHere(index)
                        ? step(index).nodeId()
                        : step(index).path().get(path.size())));
    }

    List<Integer> ownStepsOf(String nodeId) {
        return stepsByNode().getOrDefault(nodeId, List.of()).stream()
                .filter(this::isHere)
                .toList();
    }

    boolean isHere(int index) {
        return step(index).path().equals(path) && step(index).component().equals(component);
    }

    private boolean isInside(int index) {
        return step(index).path().size() > path.size() && startsWith(step(index).path(), path);
    }

    private static boolean startsWith(List<String> whole, List<String> start) {
        return whole.size() >= start.size() && whole.subList(0, start.size()).equals(start);
    }
}

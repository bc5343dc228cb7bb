package dev.soba.core.edit;

import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A project with the steps that can be undone and redone. Versions share their unchanged parts. */
public final class History {
    static final int STEPS_KEPT = 500;

    private final Project present;
    private final List<Step> past;
    private final List<Step> future;

    /** An edit with the version of the project on its far side. */
    private record Step(Edit edit, Project project) {}

    private History(Project present, List<Step> past, List<Step> future) {
        this.present = present;
        this.past = past;
        this.future = future;
    }

    public static History of(Project project) {
        return new History(project, List.of(), List.of());
    }

    public Project present() {
        return present;
    }

    public Optional<Edit> nextUndo() {
        return past.stream().findFirst().map(Step::edit);
    }

    public Optional<Edit> nextRedo() {
        return future.stream().findFirst().map(Step::edit);
    }

    /** Makes a new step, unless the edit changes nothing. */
    public History apply(Edit edit) {
        Project next = edit.applyTo(present);
        return next.equals(present) ? this : new History(next, push(new Step(edit, present), past), List.of());
    }

    /** Joins the last step if the edit refines it, and else makes a new one. */
    public History refine(Edit edit) {
        boolean joins = future.isEmpty() && nextUndo().filter(edit::refines).isPresent();
        return joins ? new History(edit.applyTo(present), past, future) : apply(edit);
    }

    /** Changes every version alike, for a fact from outside that undo must not take back. */
    public History amend(UnaryOperator<Project> change) {
        Project next = change.apply(present);
        return next.equals(present) ? this : new History(next, amend(past, change), amend(future, change));
    }

    private static List<Step> amend(List<Step> steps, UnaryOperator<Project> change) {
        return steps.stream()
                .map(step -> new Step(step.edit, change.apply(step.project)))
                .toList();
    }

    public History undo() {
        if (past.isEmpty()) {
            return this;
        }
        Step step = past.get(0);
        return new History(step.project, pop(past), push(new Step(step.edit, present), future));
    }

    public History redo() {
        if (future.isEmpty()) {
            return this;
        }
        Step step = future.get(0);
        return new History(step.project, push(new Step(step.edit, present), past), pop(future));
    }

    private static List<Step> push(Step step, List<Step> steps) {
        List<Step> longer = new ArrayList<>(steps.subList(0, Math.min(steps.size(), STEPS_KEPT - 1)));
        longer.add(0, step);
        return longer;
    }

    private static List<Step> pop(List<Step> steps) {
        return List.copyOf(steps.subList(1, steps.size()));
    }
}

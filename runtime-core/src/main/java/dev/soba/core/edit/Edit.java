package dev.soba.core.edit;

import dev.soba.core.project.Project;

/** One change to a project. Applying it has no other effect, and one whose subject is gone changes nothing. */
public interface Edit {
    /** Completes "Undo …" in a menu. */
    String label();

    Project applyTo(Project project);

    /** Whether this edit only refines the one before, as each step of dragging a slider does. */
    default boolean refines(Edit previous) {
        return false;
    }
}

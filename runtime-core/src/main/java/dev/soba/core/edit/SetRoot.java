package dev.soba.core.edit;

import dev.soba.core.project.Project;

/** Makes the component that holds a top-level visual node the one that the app starts with. */
public record SetRoot(String nodeId) implements Edit {
    @Override
    public String label() {
        return "Set as Root";
    }

    @Override
    public Project applyTo(Project project) {
        return project.withExtras(project.extras().with("rootNodeId", nodeId));
    }
}

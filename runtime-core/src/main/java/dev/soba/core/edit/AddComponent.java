package dev.soba.core.edit;

import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import java.util.List;

/** Adds a component, unless its name is taken. */
public record AddComponent(Component added) implements Edit {
    @Override
    public String label() {
        return "Add Component";
    }

    @Override
    public Project applyTo(Project project) {
        return project.component(added.name()).isPresent()
                ? project
                : project.withComponents(Trees.concat(project.components(), List.of(added)));
    }
}

package dev.soba.core.edit;

import dev.soba.core.project.Project;

/** Takes another version of the whole project, such as one that changed on disk. */
public record ReplaceProject(String label, Project replacement) implements Edit {
    @Override
    public Project applyTo(Project project) {
        return replacement;
    }
}

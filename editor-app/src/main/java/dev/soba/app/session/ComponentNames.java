package dev.soba.app.session;

import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Project;
import java.util.Optional;

/** The rules for naming components and folders. */
public final class ComponentNames {
    private ComponentNames() {}

    /** Why something new cannot have a name, which would give it this path. */
    public static Optional<String> objectionTo(Project project, String name, String path) {
        if (name.isEmpty()) {
            return Optional.of("Enter a name.");
        }
        if (name.contains("/") || name.startsWith("#") || name.startsWith(".")) {
            return Optional.of("A name cannot hold a slash, or start with # or a full stop.");
        }
        return isTaken(project, path) ? Optional.of("There already is a “%s” here.".formatted(name)) : Optional.empty();
    }

    public static boolean isTaken(Project project, String path) {
        return project.components().stream().anyMatch(component -> ComponentPaths.isWithin(component.name(), path));
    }
}

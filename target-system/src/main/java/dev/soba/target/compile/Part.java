package dev.soba.target.compile;

import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import java.util.List;

/**
 * The components that go into one script.
 *
 * @param roots those that start with it; a page shows the first
 */
public record Part(List<Component> roots, List<Component> components, boolean hasPage) {
    public static Part wholeOf(Project project) {
        return new Part(
                project.rootComponent().filter(root -> !root.isServerSide()).stream()
                        .toList(),
                project.components(),
                true);
    }

    public Part withComponents(List<Component> kept) {
        return new Part(roots, kept, hasPage);
    }
}

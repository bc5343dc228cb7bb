package dev.soba.core.edit;

import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.Optional;

/** Keeps the app's root at the top of its tree when the root node is put inside another. */
final class RootNode {
    private RootNode() {}

    static Project follow(Project before, Project after) {
        if (after.rootComponent().isPresent()) {
            return after;
        }
        return before.rootComponent()
                .flatMap(root -> after.component(root.name()))
                .flatMap(component -> topAbove(component, before.rootNodeId().orElseThrow()))
                .map(top -> new SetRoot(top.id()).applyTo(after))
                .orElse(after);
    }

    private static Optional<Node> topAbove(Component component, String id) {
        return component.graph().roots().stream()
                .filter(root -> root.subtree().anyMatch(node -> node.id().equals(id)))
                .findFirst();
    }
}

package dev.soba.app.session;

import dev.soba.core.project.Connection;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The component that is open, and the nodes or the wire chosen in it.
 *
 * @param component empty while the project has none
 */
public record Selection(
        String component, Set<String> nodeIds, @Nullable Connection wire) {
    public Selection {
        nodeIds = Set.copyOf(nodeIds);
    }

    public static Selection nothingIn(String component) {
        return new Selection(component, Set.of(), null);
    }

    public Selection withNodes(Set<String> ids) {
        return new Selection(component, ids, null);
    }

    public Selection withWire(Connection chosen) {
        return new Selection(component, Set.of(), chosen);
    }

    public boolean isEmpty() {
        return nodeIds.isEmpty() && wire == null;
    }

    public Optional<String> onlyNodeId() {
        return nodeIds.size() == 1 ? nodeIds.stream().findFirst() : Optional.empty();
    }
}

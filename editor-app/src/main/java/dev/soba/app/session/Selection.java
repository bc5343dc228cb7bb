package dev.soba.app.session;

import dev.soba.core.project.Connection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The component that is open, and the nodes, the wire or the frame chosen in it.
 *
 * @param component empty while the project has none
 */
public record Selection(
        String component, Set<String> nodeIds, @Nullable Connection wire, OptionalInt frame) {
    public Selection {
        nodeIds = Set.copyOf(nodeIds);
    }

    public static Selection nothingIn(String component) {
        return new Selection(component, Set.of(), null, OptionalInt.empty());
    }

    public Selection withNodes(Set<String> ids) {
        return new Selection(component, ids, null, OptionalInt.empty());
    }

    public Selection withWire(Connection chosen) {
        return new Selection(component, Set.of(), chosen, OptionalInt.empty());
    }

    public Selection withFrame(int index) {
        return new Selection(component, Set.of(), null, OptionalInt.of(index));
    }

    public boolean isEmpty() {
        return nodeIds.isEmpty() && wire == null && frame.isEmpty();
    }

    public Optional<String> onlyNodeId() {
        return nodeIds.size() == 1 ? nodeIds.stream().findFirst() : Optional.empty();
    }
}

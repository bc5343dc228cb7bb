package dev.soba.core.analysis;

import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A change that cannot be felt beyond a few nodes of one component. All other nodes have the ports, problems and
 * compiled form that they had, so whoever knows those need not work them out again.
 *
 * @param nodeIds the nodes that were changed, added, removed or rewired, with their neighbours by wire and in the tree
 */
public record LocalChange(String component, Set<String> nodeIds) {
    /** Empty if the change may be felt anywhere. */
    public static Optional<LocalChange> between(ProjectPorts before, ProjectPorts after) {
        List<Component> earlier = before.project().components();
        List<Component> later = after.project().components();
        if (earlier.size() != later.size()
                || !before.project().extras().equals(after.project().extras())) {
            return Optional.empty();
        }
        int[] changed = IntStream.range(0, later.size())
                .filter(index -> !earlier.get(index).equals(later.get(index)))
                .limit(2)
                .toArray();
        return switch (changed.length) {
            case 0 -> Optional.of(new LocalChange("", Set.of()));
            case 1 -> new GraphComparison(before, earlier.get(changed[0]), after, later.get(changed[0])).localChange();
            default -> Optional.empty();
        };
    }

    /** Those of its nodes that a version of the component has. */
    public List<Node> nodesIn(Component version) {
        return nodeIds.stream()
                .sorted()
                .flatMap(id -> version.graph().node(id).stream())
                .toList();
    }
}

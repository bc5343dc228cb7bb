package dev.soba.core.merge;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How two versions of a project differ. A component that only follows the rename of another does not count as changed.
 *
 * @param values the paths outside the components at which they differ
 */
public record ProjectDiff(Project before, Project after, List<ComponentChange> components, List<List<String>> values) {
    public static ProjectDiff between(Catalogue catalogue, Project before, Project after) {
        ComponentPairs pairs = new ComponentPairs(before.components(), after.components());
        UnaryOperator<Component> updated = withPresentNames(catalogue, before, pairs);
        List<ComponentChange> changes = new ArrayList<>();
        for (Component old : before.components()) {
            Optional<Component> now = pairs.partnerOf(old);
            Component comparable = updated.apply(old);
            if (!now.equals(Optional.of(comparable))) {
                changes.add(ComponentChange.between(Optional.of(comparable), now));
            }
        }
        after.components().stream()
                .filter(now -> !pairs.isPaired(now))
                .forEach(now -> changes.add(ComponentChange.between(Optional.empty(), Optional.of(now))));
        changes.sort(Comparator.comparing(ComponentChange::name));
        List<List<String>> values = Shell.PROJECT.differences(
                List.of(),
                before.extras().without(Conflict.KEY).toJson(),
                after.extras().without(Conflict.KEY).toJson());
        return new ProjectDiff(before, after, List.copyOf(changes), values);
    }

    /**
     * Puts one component of an earlier version into the present one, in place of what has become of it. It gets its old name
     * if that is free, and its uses of other components follow their renames.
     */
    public static Project restoring(Catalogue catalogue, Project earlier, String name, Project present) {
        Component old = earlier.component(name).orElseThrow();
        ComponentPairs pairs = new ComponentPairs(earlier.components(), present.components());
        Optional<String> successor = pairs.partnerOf(old).map(Component::name);
        String place = successor.orElseGet(() -> Stream.iterate(name, taken -> taken + " restored")
                .filter(free -> present.component(free).isEmpty())
                .findFirst()
                .orElseThrow());
        Project restored = present.withComponents(Stream.concat(
                        present.components().stream()
                                .filter(other -> !other.name().equals(place)),
                        Stream.of(withPresentNames(catalogue, earlier, pairs)
                                .apply(old)
                                .withName(place)))
                .toList());
        return present.component(name).isPresent()
                ? restored
                : SharedNames.renaming(catalogue, restored, Map.of(place, name));
    }

    public boolean isEmpty() {
        return components.isEmpty() && values.isEmpty();
    }

    private static UnaryOperator<Component> withPresentNames(
            Catalogue catalogue, Project earlier, ComponentPairs pairs) {
        Map<String, String> names = new HashMap<>();
        earlier.components()
                .forEach(old -> pairs.partnerOf(old)
                        .filter(now -> !now.name().equals(old.name()))
                        .ifPresent(now -> names.put(old.name(), now.name())));
        if (names.isEmpty()) {
            return UnaryOperator.identity();
        }
        ProjectPorts ports = new ProjectPorts(catalogue, earlier);
        return component -> SharedNames.following(ports, component, names);
    }
}

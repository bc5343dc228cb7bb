package dev.soba.core.merge;

import dev.soba.core.project.Component;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the same components in two versions of a project: by id, else by their nodes, else by name. */
final class ComponentPairs {
    private final IdentityHashMap<Component, Component> partners = new IdentityHashMap<>();
    private final Set<Component> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    ComponentPairs(List<Component> these, List<Component> those) {
        Map<String, Component> byName = new HashMap<>();
        Map<String, Component> byId = new HashMap<>();
        those.forEach(component -> {
            byName.putIfAbsent(component.name(), component);
            idOf(component).ifPresent(id -> byId.putIfAbsent(id, component));
        });
        Function<Component, Optional<Component>> namesake =
                component -> Optional.ofNullable(byName.get(component.name()));
        // A copied component can have its original's id, so the name settles it first.
        pair(
                these,
                component -> namesake.apply(component)
                        .filter(other ->
                                idOf(component).isPresent() && idOf(component).equals(idOf(other))));
        pair(these, component -> idOf(component).map(byId::get));
        pair(these, component -> namesake.apply(component).filter(other -> sharedNodes(component, other) > 0));

        Map<String, List<Component>> byNode = new HashMap<>();
        those.stream()
                .filter(component -> !taken.contains(component))
                .forEach(component -> component
                        .graph()
                        .nodes()
                        .forEach(node -> byNode.computeIfAbsent(node.id(), id -> new ArrayList<>())
                                .add(component)));
        pair(these, component -> mostAlike(component, byNode));
        pair(
                these,
                component -> namesake.apply(component)
                        .filter(other -> component.isFolderMarker() || lacksId(component, other)));
    }

    Optional<Component> partnerOf(Component one) {
        return Optional.ofNullable(partners.get(one));
    }

    boolean isPaired(Component ofThose) {
        return taken.contains(ofThose);
    }

    private void pair(List<Component> these, Function<Component, Optional<Component>> find) {
        for (Component component : these) {
            if (!partners.containsKey(component)) {
                find.apply(component).filter(taken::add).ifPresent(partner -> partners.put(component, partner));
            }
        }
    }

    /** A few shared nodes may only have been moved from one component to another. */
    private Optional<Component> mostAlike(Component component, Map<String, List<Component>> byNode) {
        IdentityHashMap<Component, Integer> shared = new IdentityHashMap<>();
        component
                .graph()
                .nodes()
                .forEach(node -> byNode.getOrDefault(node.id(), List.of())
                        .forEach(other -> shared.merge(other, 1, Integer::sum)));
        return shared.entrySet().stream()
                .filter(entry -> !taken.contains(entry.getKey()) && lacksId(component, entry.getKey()))
                .filter(entry -> 2 * entry.getValue()
                        >= Math.min(
                                component.graph().nodes().size(),
                                entry.getKey().graph().nodes().size()))
                .max(Map.Entry.<Component, Integer>comparingByValue()
                        .thenComparing(entry -> entry.getKey().name()))
                .map(Map.Entry::getKey);
    }

    private static long sharedNodes(Component one, Component other) {
        return one.graph().nodes().stream()
                .filter(node -> other.graph().node(node.id()).isPresent())
                .count();
    }

    private static boolean lacksId(Component one, Component other) {
        return idOf(one).isEmpty() || idOf(other).isEmpty();
    }

    private static Optional<String> idOf(Component component) {
        return component.extras().text("id").filter(id -> !id.isEmpty());
    }
}

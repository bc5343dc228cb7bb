package dev.soba.core.catalogue;

import dev.soba.core.project.ExtensionContext;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where a node type runs, with what limits, and what it must be allowed there. */
public final class Availability {
    public static final Availability EVERYWHERE =
            new Availability(EnumSet.allOf(Target.class), List.of(), Map.of(), node -> List.of());

    static final Availability ON_THE_SERVER = new Availability(Set.of(), List.of(), Map.of(), node -> List.of());

    /** For what shows something, or uses the window. */
    public static final Availability ON_A_PAGE = EVERYWHERE.notIn(
            "The worker has no page. Use it in the popup, and tell the popup with Send Message.",
            ExtensionContext.BACKGROUND);

    private final Set<Target> targets;
    private final List<Obstacle> obstacles;
    private final Map<Target, String> limitations;
    private final Function<PortContext, List<Permission>> permissions;

    private record Obstacle(Set<ExtensionContext> contexts, Predicate<PortContext> applies, String advice) {}

    private Availability(
            Set<Target> targets,
            List<Obstacle> obstacles,
            Map<Target, String> limitations,
            Function<PortContext, List<Permission>> permissions) {
        this.targets = targets;
        this.obstacles = obstacles;
        this.limitations = limitations;
        this.permissions = permissions;
    }

    public static Availability only(Target first, Target... others) {
        return new Availability(EnumSet.of(first, others), List.of(), Map.of(), node -> List.of());
    }

    /** Keeps the type out of some parts of an extension. The advice says what to do instead. */
    public Availability notIn(String advice, ExtensionContext... contexts) {
        return notInWhen(node -> true, advice, contexts);
    }

    /** The same, for just those nodes whose settings call for something that the context lacks. */
    public Availability notInWhen(Predicate<PortContext> applies, String advice, ExtensionContext... contexts) {
        Obstacle added = new Obstacle(Set.of(contexts), applies, advice);
        return new Availability(
                targets, Stream.concat(obstacles.stream(), Stream.of(added)).toList(), limitations, permissions);
    }

    public Availability limitedOn(Target target, String limitation) {
        Map<Target, String> all = new EnumMap<>(Target.class);
        all.putAll(limitations);
        all.put(target, limitation);
        return new Availability(targets, obstacles, all, permissions);
    }

    /** Declares the permissions, which may follow from a node's parameters and from the ports that are wired. */
    public Availability needing(Function<PortContext, List<Permission>> needed) {
        return new Availability(targets, obstacles, limitations, needed);
    }

    public List<Target> targets() {
        return List.copyOf(targets);
    }

    /** If the node cannot run in a context, what to do instead. */
    public Optional<String> obstacleIn(ExtensionContext context, PortContext node) {
        return obstacles.stream()
                .filter(obstacle -> obstacle.contexts().contains(context)
                        && obstacle.applies().test(node))
                .map(Obstacle::advice)
                .findFirst();
    }

    public Optional<String> limitationOn(Target target) {
        return Optional.ofNullable(limitations.get(target));
    }

    public List<Permission> permissionsOf(PortContext node) {
        return permissions.apply(node);
    }
}

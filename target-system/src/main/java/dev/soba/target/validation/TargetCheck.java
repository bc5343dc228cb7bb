package dev.soba.target.validation;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that every node which an export reaches can run where it lands. */
public final class TargetCheck {
    private TargetCheck() {}

    public static List<Problem> problemsOf(ProjectPorts ports, Target target) {
        return Reach.of(ports, target).stream()
                .flatMap(reach -> problemsOf(ports, target, reach))
                .distinct()
                .toList();
    }

    public static Stream<Problem> problemsOf(ProjectPorts ports, Target target, Reach reach) {
        return reach.nodes(ports).flatMap(node -> problemOf(node, target, reach).stream());
    }

    /** Whether none of a component's own nodes belongs to other targets alone. */
    public static boolean hasNoForeignNodes(ProjectPorts ports, Component component, Target target) {
        return component.graph().nodes().stream()
                .flatMap(node -> ports.catalogue().find(node.type()).stream())
                .noneMatch(type -> isForeign(type, target));
    }

    /** A server's node belongs to no target, and so is foreign to none. */
    public static boolean isForeign(NodeType type, Target target) {
        return !type.targets().isEmpty() && !type.targets().contains(target);
    }

    static Optional<Problem> problemOf(PortContext node, Target target, Reach reach) {
        // What is wrong with an instance is wrong with a node inside it, and is told there.
        NodeType type = node.ports().catalogue().find(node.node().type()).orElse(null);
        // A server node in an app is left out with a warning, as an unknown one is.
        if (type == null || type.targets().isEmpty()) {
            return Optional.empty();
        }
        Availability availability = type.availability();
        if (!availability.targets().contains(target)) {
            String where = availability.targets().stream().map(Target::label).collect(Collectors.joining(" and "));
            return Optional.of(problem(
                    Severity.ERROR,
                    node,
                    "%s is not available for the target %s, only for %s. Remove the node, or choose that target."
                            .formatted(type.displayName(), target.label(), where)));
        }
        String through = reach.start().name().equals(node.component().name())
                ? ""
                : ", which reaches it from " + reach.start().shortName();
        return availability
                .obstacleIn(reach.context(), node)
                .map(advice -> problem(
                        Severity.ERROR,
                        node,
                        "%s cannot run in %s%s. %s"
                                .formatted(type.displayName(), reach.context().inSentence(), through, advice)))
                .or(() -> availability
                        .limitationOn(target)
                        .map(limitation -> problem(Severity.WARNING, node, limitation)));
    }

    private static Problem problem(Severity severity, PortContext at, String message) {
        return new Problem(
                severity, at.component().name(), at.node().id(), at.ports().captionOf(at.node()), message);
    }
}

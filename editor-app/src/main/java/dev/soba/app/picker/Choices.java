package dev.soba.app.picker;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.project.Component;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Node;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decides what the pickers offer in a component. */
record Choices(ProjectPorts ports, Component component) {
    /** The current node types, and the components that can be placed here without containing themselves. */
    List<NodeType> nodeTypes() {
        Stream<NodeType> components = ports.project().components().stream()
                .filter(other -> !other.isFolderMarker() && other.isServerSide() == component.isServerSide())
                .filter(other -> !contains(other, new HashSet<>()))
                .flatMap(other -> ports.type(other.name()).stream());
        return Stream.concat(ports.catalogue().types().stream(), components)
                .filter(type -> !type.is(NodeType.Trait.DEPRECATED) && suits(type))
                .sorted(Comparator.<NodeType, Category>comparing(NodeType::category))
                .toList();
    }

    /** The outputs of one node that fit any input of the other. */
    List<Port> outputs(Node from, Node to) {
        return wirable(from, Plug.OUTPUT)
                .filter(output -> !inputs(to, output).isEmpty())
                .toList();
    }

    /** The inputs that an output fits, with those that take a signal first if it is one, and else last. */
    List<Port> inputs(Node to, Port output) {
        return wirable(to, Plug.INPUT)
                .filter(input -> output.type().kind().canFeed(input.type().kind()))
                .sorted(Comparator.comparing(
                        input -> input.type().isSignal() != output.type().isSignal()))
                .toList();
    }

    /** Whether a type runs on the server, or else on any enabled target and in the part of an extension that this component is. */
    private boolean suits(NodeType type) {
        if (component.isServerSide()) {
            return type.category() == Category.COMPONENTS || type.is(NodeType.Trait.RUNS_ON_SERVER);
        }
        ExtensionContext context = ports.project().contextOf(component);
        // An unmarked component may be placed in any context, so nothing is held back from it.
        boolean fitsContext = context == ExtensionContext.POPUP
                || type.availability()
                        .obstacleIn(context, new PortContext(ports, component, Node.create(type.name())))
                        .isEmpty();
        return fitsContext
                && !Collections.disjoint(
                        type.targets(), ProjectTargets.of(ports.project()).enabled());
    }

    private Stream<Port> wirable(Node node, Plug plug) {
        return ports.portsOf(component, node).of(plug).stream()
                .filter(port -> port.isWirable() && ports.isShown(node, port));
    }

    private boolean contains(Component outer, Set<String> seen) {
        return outer.name().equals(component.name())
                || outer.graph().nodes().stream()
                        .filter(node -> node.isInstance() && seen.add(node.type()))
                        .flatMap(node -> ports.project().component(node.type()).stream())
                        .anyMatch(inner -> contains(inner, seen));
    }
}

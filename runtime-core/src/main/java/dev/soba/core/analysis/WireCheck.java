package dev.soba.core.analysis;

import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import java.util.Optional;

/** Decides whether a wire can carry anything. A faulty one stays in the project and is left out of the app. */
public final class WireCheck {
    private WireCheck() {}

    /** Why the wire does nothing, if so. The ports of an unknown type get the benefit of the doubt. */
    public static Optional<String> faultOf(ProjectPorts ports, Component component, Connection wire) {
        Node from = component.graph().node(wire.fromId()).orElse(null);
        Node to = component.graph().node(wire.toId()).orElse(null);
        if (from == null) {
            return Optional.of("The wire into “%s” comes from a node that no longer exists.".formatted(wire.toPort()));
        }
        if (to == null) {
            return Optional.of("The wire from “%s” leads to a node that no longer exists.".formatted(wire.fromPort()));
        }
        Port output = ports.portAt(component, wire, Plug.OUTPUT).orElse(null);
        Port input = ports.portAt(component, wire, Plug.INPUT).orElse(null);
        if (output == null && knowsAllPorts(ports, from)) {
            return Optional.of("A wire starts at the output “%s”, which %s does not have."
                    .formatted(wire.fromPort(), ports.captionOf(from)));
        }
        if (input == null && knowsAllPorts(ports, to)) {
            return Optional.of("A wire ends at the input “%s”, which %s does not have."
                    .formatted(wire.toPort(), ports.captionOf(to)));
        }
        if (output == null
                || input == null
                || hasOpenPorts(ports, from)
                || hasOpenPorts(ports, to)
                || output.type().kind().canFeed(input.type().kind())) {
            return Optional.empty();
        }
        return Optional.of("“%s” (%s) cannot be wired to “%s” (%s)."
                .formatted(
                        output.displayName(),
                        output.type().kind().label(),
                        input.displayName(),
                        input.type().kind().label()));
    }

    /** What a script's text says of a port's type is only a guess at what running it will say. */
    private static boolean hasOpenPorts(ProjectPorts ports, Node node) {
        return ports.typeOf(node).filter(type -> type.is(Trait.OPEN_PORTS)).isPresent();
    }

    private static boolean knowsAllPorts(ProjectPorts ports, Node node) {
        return ports.typeOf(node).filter(type -> !type.is(Trait.OPEN_PORTS)).isPresent();
    }
}

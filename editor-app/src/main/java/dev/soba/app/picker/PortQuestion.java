package dev.soba.app.picker;

import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import java.util.Optional;

/** Two nodes that are to be wired, with those of the two ports that are chosen already. */
public record PortQuestion(Node from, Optional<String> output, Node to, Optional<String> input) {
    public PortQuestion(Node from, Node to) {
        this(from, Optional.empty(), to, Optional.empty());
    }

    /** The wire, if there is nothing left to ask. */
    public Optional<Connection> answer() {
        return output.flatMap(start -> input.map(end -> new Connection(from.id(), start, to.id(), end)));
    }

    boolean allows(Port port) {
        return (port.plug() == Plug.OUTPUT ? output : input)
                .map(port.name()::equals)
                .orElse(true);
    }
}

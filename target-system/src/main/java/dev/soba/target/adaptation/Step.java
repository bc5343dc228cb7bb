package dev.soba.target.adaptation;

import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.Replacements;
import dev.soba.core.edit.Replacements.Replacement;
import dev.soba.core.project.Connection;
import java.util.List;
import java.util.Set;

/** What is to be done about one node that a target lacks. */
public sealed interface Step {
    PortContext at();

    Edit edit();

    /** Another node means the same, and takes all of its wires. */
    record Replace(PortContext at, Replacement replacement) implements Step {
        @Override
        public Edit edit() {
            return replacement.edit();
        }
    }

    /**
     * There is no such node, so it can only go.
     *
     * @param blocks whether other nodes work with its values, and so would not do their job without it
     */
    record Remove(PortContext at, List<Connection> cut, boolean blocks) implements Step {
        @Override
        public Edit edit() {
            return new RemoveNodes(at.component().name(), Set.of(at.node().id()));
        }
    }

    static Step of(PortContext node, Target target) {
        return Replacements.on(target, node)
                .<Step>map(replacement -> new Replace(node, replacement))
                .orElseGet(() -> {
                    boolean givesValues = node.ports().portsOf(node.component(), node.node()).of(Plug.OUTPUT).stream()
                            .anyMatch(port ->
                                    !port.type().isSignal() && !Port.FAILURE.contains(port) && node.gives(port.name()));
                    return new Remove(
                            node,
                            node.component().graph().connectionsOf(node.node().id()),
                            givesValues);
                });
    }
}

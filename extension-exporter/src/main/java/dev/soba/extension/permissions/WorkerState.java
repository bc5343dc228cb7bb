package dev.soba.extension.permissions;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortContext;
import dev.soba.extension.nodes.ExtensionNodes;
import java.util.List;
import java.util.Set;

/** Tells a worker that has something to keep across sleep from one that only passes each event on. */
final class WorkerState {
    private static final Set<String> PASSIVE =
            Set.of("String Format", ComponentInterface.INPUTS_TYPE, ComponentInterface.OUTPUTS_TYPE);
    private static final Set<String> SOURCES = Set.of(
            ExtensionNodes.RECEIVE_MESSAGE,
            ExtensionNodes.STORAGE_WATCH,
            ExtensionNodes.TAB_EVENTS,
            ExtensionNodes.CONTEXT_MENU);

    private WorkerState() {}

    /** With two sources of events, one may use what the other has left on a wire. */
    static boolean existsAmong(List<PortContext> nodes) {
        return nodes.stream()
                                .filter(node -> SOURCES.contains(node.node().type()))
                                .count()
                        > 1
                || !nodes.stream().allMatch(WorkerState::mayForget);
    }

    private static boolean mayForget(PortContext node) {
        String type = node.node().type();
        if (node.node().isInstance() || PASSIVE.contains(type)) {
            return true;
        }
        if (SOURCES.contains(type)) {
            return !node.isWired(Plug.OUTPUT, "created");
        }
        boolean listens = type.equals(ExtensionNodes.ALARM)
                || (type.equals(ExtensionNodes.NOTIFICATION)
                        && !node.wiredPorts(Plug.OUTPUT).isEmpty());
        return !listens
                && node.ports()
                        .typeOf(node.node())
                        .filter(known -> waitsForSignal(node, known))
                        .isPresent();
    }

    private static boolean waitsForSignal(PortContext node, NodeType type) {
        return type.category() == Category.EXTENSION
                && type.ports().of(Plug.INPUT).stream()
                        .anyMatch(port -> port.type().isSignal() && node.isWired(Plug.INPUT, port.name()));
    }
}

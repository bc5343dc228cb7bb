package dev.soba.core.edit;

import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the current node that means the same as a deprecated one. */
public final class Replacements {
    /** The edit keeps the node's id, place, children and wires. Several can be applied in any order, as one batch. */
    public record Replacement(NodeType successor, Edit edit) {}

    private Replacements() {}

    /** Empty if the type has no successor, or if this node uses something that the successor lacks. */
    public static Optional<Replacement> of(ProjectPorts ports, Component component, Node node) {
        PortContext old = new PortContext(ports, component, node);
        return ports.typeOf(node)
                .flatMap(NodeType::successor)
                .filter(successor -> successor.condition().test(old) && !takesVariant(old, successor))
                .flatMap(successor -> replacement(old, successor));
    }

    /** A variant belongs to one type, so the node would lose its look, or gain the successor's default one. */
    private static boolean takesVariant(PortContext old, Successor successor) {
        return old.isWired(Plug.INPUT, "variant")
                || old.project().variantOf(old.node()).isPresent()
                || old.project()
                        .variantOf(old.node().withType(successor.type()))
                        .isPresent();
    }

    private static Optional<Replacement> replacement(PortContext old, Successor successor) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Port port : old.ports().portsOf(old.component(), old.node()).all()) {
            names.put(port.name(), successor.renaming().nameOf(old, port.name()));
        }
        ReplaceNode edit = new ReplaceNode(
                old.component().name(),
                old.node().id(),
                old.node().type(),
                successor.type(),
                names,
                successor.parameters());
        Component after = old.component().withGraph(edit.change(old.component().graph()));
        NodePorts offered =
                old.ports().portsOf(after, after.graph().node(old.node().id()).orElseThrow());
        boolean fits = portsInUse(old)
                .allMatch(port -> offered.find(port.plug(), names.getOrDefault(port.name(), port.name()))
                        .filter(heir -> heir.type().kind() == port.type().kind())
                        .isPresent());
        return fits ? old.ports().type(successor.type()).map(type -> new Replacement(type, edit)) : Optional.empty();
    }

    private static Stream<Port> portsInUse(PortContext old) {
        Node node = old.node();
        Set<String> set = new HashSet<>(node.parameters().keys());
        node.stateParameters()
                .forEach((state, values) -> set.addAll(Fields.of(values).keys()));
        return old.ports().portsOf(old.component(), node).all().stream()
                .filter(port ->
                        old.isWired(port.plug(), port.name()) || (port.isEditable() && set.contains(port.name())));
    }
}

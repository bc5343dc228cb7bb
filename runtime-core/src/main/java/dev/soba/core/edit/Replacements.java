package dev.soba.core.edit;

import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the node that means the same as a deprecated one, or as one that a target lacks. */
public final class Replacements {
    /**
     * The edit keeps the node's id, place, children and wires. Several can be applied in any order, as one batch.
     *
     * @param lost the ports in use that the successor lacks
     */
    public record Replacement(NodeType successor, Edit edit, List<Port> lost) {}

    private Replacements() {}

    /** Empty if the type has no successor, or if this node uses something that the successor lacks. */
    public static Optional<Replacement> of(ProjectPorts ports, Component component, Node node) {
        PortContext old = new PortContext(ports, component, node);
        return ports.typeOf(node)
                .flatMap(NodeType::successor)
                .filter(successor -> successor.condition().test(old) && !takesVariant(old, successor))
                .flatMap(successor -> replacement(old, successor))
                .filter(replacement -> replacement.lost().isEmpty());
    }

    /** Empty if the node runs on the target, or if no alternative takes all of its wires. Settings may be lost. */
    public static Optional<Replacement> on(Target target, PortContext old) {
        return old.ports().typeOf(old.node()).filter(type -> !type.targets().contains(target)).stream()
                .flatMap(type -> type.alternatives().stream())
                .filter(alternative -> alternative.condition().test(old))
                .flatMap(alternative -> replacement(old, alternative).stream())
                .filter(found -> found.successor().targets().contains(target))
                .filter(found -> found.lost().stream().noneMatch(port -> old.isWired(port.plug(), port.name())))
                .min(Comparator.comparing(found ->
                        found.successor().availability().limitationOn(target).isPresent()));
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
        Component after = old.component()
                .withGraph(editOf(old, successor, names).change(old.component().graph()));
        NodePorts offered =
                old.ports().portsOf(after, after.graph().node(old.node().id()).orElseThrow());
        List<Port> lost = portsInUse(old)
                .filter(port -> offered.find(port.plug(), names.getOrDefault(port.name(), port.name()))
                        .filter(heir -> heir.type().kind() == port.type().kind())
                        .isEmpty())
                .toList();
        lost.forEach(port -> names.remove(port.name()));
        return old.ports()
                .type(successor.type())
                .map(type -> new Replacement(type, editOf(old, successor, names), lost));
    }

    private static ReplaceNode editOf(PortContext old, Successor successor, Map<String, String> names) {
        return new ReplaceNode(
                old.component().name(),
                old.node().id(),
                old.node().type(),
                successor.type(),
                names,
                successor.parameters());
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

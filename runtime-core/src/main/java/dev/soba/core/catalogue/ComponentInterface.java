package dev.soba.core.catalogue;

import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out the ports that instances of a component have, typed after what they are wired to inside. */
public final class ComponentInterface {
    public static final String INPUTS_TYPE = "Component Inputs";
    public static final String OUTPUTS_TYPE = "Component Outputs";
    public static final String CHILDREN_TYPE = "Component Children";

    private ComponentInterface() {}

    /** Whether a node stands for the inputs or outputs of its component. */
    public static boolean isBoundary(Node node) {
        return node.type().equals(INPUTS_TYPE) || node.type().equals(OUTPUTS_TYPE);
    }

    static List<Port> untyped(Component component) {
        Map<String, Port> ports = new LinkedHashMap<>();
        for (Plug plug : Plug.values()) {
            boundaryNodes(component, plug)
                    .flatMap(node -> StoredPorts.declaredOn(node).stream())
                    .forEach(inner -> ports.putIfAbsent(plug + inner.name(), outer(inner, plug, PortType.ANY)));
        }
        return List.copyOf(ports.values());
    }

    static List<Port> of(Component component, ProjectPorts ports) {
        return untyped(component).stream()
                .map(port -> infer(port, wiredTo(port, component, ports)))
                .toList();
    }

    private static Stream<Node> boundaryNodes(Component component, Plug plug) {
        String type = plug == Plug.INPUT ? INPUTS_TYPE : OUTPUTS_TYPE;
        return component.graph().nodes().stream().filter(node -> node.type().equals(type));
    }

    private static List<Port> wiredTo(Port port, Component component, ProjectPorts ports) {
        return boundaryNodes(component, port.plug())
                .flatMap(node -> component.graph().connectionsOf(node.id()).stream())
                .filter(wire -> port.name().equals(port.plug() == Plug.INPUT ? wire.fromPort() : wire.toPort()))
                .flatMap(wire -> ports.portAt(component, wire, port.plug()).stream())
                .filter(inner -> inner.type().kind() != ValueKind.ANY)
                .toList();
    }

    private static Port infer(Port port, List<Port> wiredTo) {
        return wiredTo.stream()
                .filter(candidate -> wiredTo.stream().allMatch(inner -> suits(candidate, inner)))
                .findFirst()
                .map(model -> outer(port, port.plug(), model.type()).byDefault(model.defaultValue()))
                .orElse(port);
    }

    private static boolean suits(Port candidate, Port inner) {
        return inner.plug() == Plug.INPUT
                ? candidate.type().kind().canFeed(inner.type().kind())
                : inner.type().kind().canFeed(candidate.type().kind());
    }

    private static Port outer(Port declared, Plug plug, PortType type) {
        return Port.of(declared.name(), plug, type).labelled(declared.name()).in(declared.group());
    }
}

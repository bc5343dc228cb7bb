package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.analysis.WireCheck;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.StoredPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the {@code ComponentSpec} of one component, leaving out the nodes and wires that cannot run. */
final class ComponentCompiler {
    private final Compilation compilation;
    private final ProjectPorts ports;
    private final Component component;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    ComponentCompiler(Compilation compilation, Component component) {
        this.compilation = compilation;
        this.component = component;
        ports = compilation.ports;
    }

    ObjectNode compile() {
        for (Node node : component.graph().nodes()) {
            if (runs(node) && places.putIfAbsent(node.id(), nodes.size()) == null) {
                nodes.add(node);
            }
        }
        List<Connection> wires =
                component.graph().connections().stream().filter(this::carries).toList();
        Map<String, Set<String>> wiredPorts = new HashMap<>();
        for (Connection wire : wires) {
            wiredPorts.computeIfAbsent(wire.fromId(), id -> new HashSet<>()).add(wire.fromPort());
            wiredPorts.computeIfAbsent(wire.toId(), id -> new HashSet<>()).add(wire.toPort());
        }
        ObjectNode spec = JsonNodeFactory.instance.objectNode();
        ArrayNode nodeSpecs = spec.putArray("nodes");
        for (Node node : nodes) {
            ObjectNode nodeSpec = new NodeCompiler(
                            compilation, component, node, wiredPorts.getOrDefault(node.id(), Set.of()))
                    .compile();
            component
                    .graph()
                    .parentOf(node.id())
                    .map(parent -> places.get(parent.id()))
                    .filter(place -> place < nodeSpecs.size())
                    .ifPresent(place -> nodeSpec.put("parent", place));
            nodeSpecs.add(nodeSpec);
        }
        wires.forEach(wire -> spec.withArrayProperty("wires").add(compile(wire)));
        inputs().forEach(name -> spec.withArrayProperty("inputs").add(name));
        component.graph().roots().stream()
                .filter(root -> places.containsKey(root.id()) && ports.isVisual(component, root))
                .findFirst()
                .ifPresent(root -> spec.put("root", places.get(root.id())));
        return spec;
    }

    private boolean runs(Node node) {
        NodeType type = ports.typeOf(node).orElse(null);
        if (type == null) {
            return false; // The project check reports these.
        }
        String fault = null;
        if (!node.isInstance()) {
            fault = type.browserCode().isPresent() ? null : "This node does not run in a browser, so it is left out.";
        } else if (ports.project()
                .component(node.type())
                .filter(Component::isServerSide)
                .isPresent()) {
            fault = "This component runs on the server, so it is left out here.";
        } else if (compilation.componentsWithin(node.type()).contains(component.name())) {
            fault = "This would put “%s” inside itself without end, so it is left out."
                    .formatted(component.shortName());
        }
        if (fault != null) {
            compilation.warn(component, node, fault);
        }
        return fault == null;
    }

    /** A script is fixed at export, so no wire may replace it with text. */
    private boolean carries(Connection wire) {
        Integer receiver = places.get(wire.toId());
        return receiver != null
                && places.containsKey(wire.fromId())
                && WireCheck.faultOf(ports, component, wire).isEmpty()
                && ports.typeOf(nodes.get(receiver))
                        .flatMap(NodeType::browserCode)
                        .filter(code -> code.scripts().containsKey(wire.toPort()))
                        .isEmpty();
    }

    private ArrayNode compile(Connection wire) {
        ArrayNode spec = JsonNodeFactory.instance
                .arrayNode()
                .add(places.get(wire.fromId()))
                .add(wire.fromPort())
                .add(places.get(wire.toId()))
                .add(wire.toPort());
        ValueKind input = kindAt(wire, Plug.INPUT);
        if (input == ValueKind.COLOR) {
            compilation.looks.keepColorNames();
            spec.add(compilation.library.addCast(Library.COLOR_CAST));
        } else if (input == ValueKind.ARRAY && kindAt(wire, Plug.OUTPUT) != ValueKind.ARRAY) {
            spec.add(compilation.library.addCast(Library.ARRAY_CAST));
        }
        return spec;
    }

    private ValueKind kindAt(Connection wire, Plug plug) {
        return ports.portAt(component, wire, plug)
                .map(port -> port.type().kind())
                .orElse(ValueKind.ANY);
    }

    private Stream<String> inputs() {
        return nodes.stream()
                .filter(node -> node.type().equals(ComponentInterface.INPUTS_TYPE))
                .flatMap(node -> StoredPorts.declaredOn(node).stream())
                .map(Port::name)
                .distinct();
    }
}

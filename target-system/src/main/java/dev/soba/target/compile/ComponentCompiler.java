package dev.soba.target.compile;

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
import dev.soba.target.compile.CompiledComponent.NodePiece;
import dev.soba.target.compile.CompiledComponent.WirePiece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes the {@code ComponentSpec} of one component, leaving out the nodes and wires that cannot run. */
final class ComponentCompiler {
    private final Compilation compilation;
    private final ProjectPorts ports;
    private final Component component;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final IdentityHashMap<Connection, WirePiece> wires = new IdentityHashMap<>();

    ComponentCompiler(Compilation compilation, Component component) {
        this.compilation = compilation;
        this.component = component;
        ports = compilation.ports;
    }

    CompiledComponent compile() {
        ObjectNode nothing = JsonNodeFactory.instance.objectNode();
        return compile(
                new CompiledComponent(List.of(), List.of(), nothing, Map.of(), new IdentityHashMap<>()), id -> true);
    }

    /** Takes over the nodes that are not affected, and the wires between them. */
    CompiledComponent compile(CompiledComponent earlier, Predicate<String> affected) {
        for (Node node : component.graph().nodes()) {
            boolean runs =
                    affected.test(node.id()) ? runs(node) : earlier.nodesById().containsKey(node.id());
            if (runs && places.putIfAbsent(node.id(), nodes.size()) == null) {
                nodes.add(node);
            }
        }
        List<WirePiece> wirePieces = new ArrayList<>();
        for (Connection wire : component.graph().connections()) {
            boolean stale = affected.test(wire.fromId()) || affected.test(wire.toId());
            WirePiece kept = stale ? null : earlier.wiresByConnection().get(wire);
            if (kept != null || carries(wire)) {
                int from = placeOf(wire.fromId());
                int to = placeOf(wire.toId());
                WirePiece piece =
                        kept == null ? WirePiece.of(wire, from, to, castOf(wire)) : kept.between(wire, from, to);
                wirePieces.add(piece);
                wires.put(wire, piece);
            }
        }
        List<NodePiece> nodePieces = new ArrayList<>();
        Map<String, NodePiece> byId = new HashMap<>(2 * nodes.size());
        for (Node node : nodes) {
            int parent = component
                    .graph()
                    .parentOf(node.id())
                    .map(above -> places.get(above.id()))
                    .filter(place -> place < nodePieces.size())
                    .orElse(CompiledComponent.NO_PARENT);
            NodePiece kept =
                    affected.test(node.id()) ? null : earlier.nodesById().get(node.id());
            NodePiece piece = kept == null ? NodePiece.of(specOf(node), parent) : kept.under(parent);
            nodePieces.add(piece);
            byId.put(node.id(), piece);
        }
        return new CompiledComponent(nodePieces, wirePieces, rest(), byId, wires);
    }

    /** Compiles some nodes for the sake of their warnings. */
    void check(List<Node> chosen) {
        chosen.stream().filter(this::runs).forEach(this::specOf);
    }

    private ObjectNode specOf(Node node) {
        Set<String> wiredPorts = new HashSet<>();
        for (Connection wire : component.graph().connectionsOf(node.id())) {
            if (wires.containsKey(wire) && wire.fromId().equals(node.id())) {
                wiredPorts.add(wire.fromPort());
            }
            if (wires.containsKey(wire) && wire.toId().equals(node.id())) {
                wiredPorts.add(wire.toPort());
            }
        }
        return new NodeCompiler(compilation, component, node, wiredPorts).compile();
    }

    private ObjectNode rest() {
        ObjectNode spec = JsonNodeFactory.instance.objectNode();
        inputs().forEach(name -> spec.withArrayProperty("inputs").add(name));
        component.graph().roots().stream()
                .filter(root -> places.containsKey(root.id()) && ports.isVisual(component, root))
                .findFirst()
                .ifPresent(root -> spec.put("root", placeOf(root.id())));
        return spec;
    }

    private int placeOf(String nodeId) {
        return Objects.requireNonNull(places.get(nodeId));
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

    private Optional<String> castOf(Connection wire) {
        ValueKind input = kindAt(wire, Plug.INPUT);
        if (input == ValueKind.COLOR) {
            compilation.looks.keepColorNames();
            return Optional.of(compilation.library.addCast(Library.COLOR_CAST));
        }
        return input == ValueKind.ARRAY && kindAt(wire, Plug.OUTPUT) != ValueKind.ARRAY
                ? Optional.of(compilation.library.addCast(Library.ARRAY_CAST))
                : Optional.empty();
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

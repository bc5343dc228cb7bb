package dev.soba.core.engine;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.WireCheck;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.StoredPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Makes the plan of one component, without its dead wires and stale parameters. */
final class PlanCompiler {
    private final ProjectPorts ports;
    private final Component component;
    private final Map<String, Function<Place, RunningNode>> behaviours;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<NodePlan> nodes = new ArrayList<>();
    private final List<ComponentPlan.Fault> faults = new ArrayList<>();

    PlanCompiler(ProjectPorts ports, Component component, Map<String, Function<Place, RunningNode>> behaviours) {
        this.ports = ports;
        this.component = component;
        this.behaviours = behaviours;
    }

    ComponentPlan compile() {
        component.graph().nodes().forEach(this::add);
        List<NodePlan.Wire> wires = component.graph().connections().stream()
                .flatMap(wire -> connect(wire).stream())
                .toList();
        List<String> inputs = component.graph().nodes().stream()
                .filter(node -> node.type().equals(ComponentInterface.INPUTS_TYPE))
                .flatMap(node -> StoredPorts.declaredOn(node).stream())
                .map(Port::name)
                .distinct()
                .toList();
        return new ComponentPlan(component.name(), List.copyOf(nodes), wires, inputs, List.copyOf(faults));
    }

    private void add(Node node) {
        Function<Place, RunningNode> maker = node.isInstance() ? Instance::new : behaviours.get(node.type());
        NodeType type = ports.typeOf(node).orElse(null);
        if (maker == null || type == null) {
            // A node that nothing is wired to is only lying about.
            if (component.graph().connections().stream()
                    .anyMatch(wire ->
                            wire.fromId().equals(node.id()) || wire.toId().equals(node.id()))) {
                faults.add(new ComponentPlan.Fault(
                        node.id(),
                        (node.isInstance()
                                        ? "The component “%s” does not exist."
                                        : "The node “%s” does not run on a server.")
                                .formatted(ports.typeNameOf(node))));
            }
        } else if (places.putIfAbsent(node.id(), nodes.size()) == null) {
            NodePlan plan =
                    new NodePlan(node.id(), node.type(), node.label().orElseGet(() -> ports.typeNameOf(node)), maker);
            NodePorts all = ports.portsOf(component, node);
            all.of(Plug.OUTPUT).stream()
                    .filter(port -> port.type().isSignal())
                    .forEach(port -> plan.signalOutputs.add(port.name()));
            all.of(Plug.INPUT).forEach(port -> describe(port, plan));
            node.parameters()
                    .forEach((name, value) ->
                            all.find(Plug.INPUT, name).ifPresent(port -> set(port, value, type, plan)));
            nodes.add(plan);
        }
    }

    private static void describe(Port port, NodePlan plan) {
        if (!port.defaultValue().isMissingNode()) {
            plan.defaults.put(port.name(), JsonValues.read(port.defaultValue()));
        }
        if (port.type().isSignal() || !port.isWirable()) {
            plan.untraced.add(port.name());
        }
    }

    private void set(Port port, JsonNode value, NodeType type, NodePlan plan) {
        Object parameter = JsonValues.read(value);
        if (port.type().kind() == ValueKind.ARRAY && parameter instanceof String text) {
            parameter = text.isBlank()
                    ? List.of()
                    : JsonValues.parseLiteral(text).orElseGet(() -> {
                        faults.add(new ComponentPlan.Fault(
                                plan.id(),
                                "“%s” of “%s” is not a plain list such as [1, 2]. Work it out in a Function."
                                        .formatted(port.displayName(), plan.label())));
                        return List.of();
                    });
        }
        plan.parameters.put(port.name(), parameter);
        type.browserCode()
                .map(code -> code.scripts().get(port.name()))
                .filter(form -> !value.asText().isBlank())
                .ifPresent(form -> plan.scripts.put(port.name(), form.apply(value.asText())));
    }

    private Optional<NodePlan.Wire> connect(Connection connection) {
        Integer from = places.get(connection.fromId());
        Integer to = places.get(connection.toId());
        if (from == null
                || to == null
                || WireCheck.faultOf(ports, component, connection).isPresent()) {
            return Optional.empty();
        }
        NodePlan.Wire wire = new NodePlan.Wire(
                from,
                connection.fromPort(),
                to,
                connection.toPort(),
                isArray(connection, Plug.INPUT) && !isArray(connection, Plug.OUTPUT));
        nodes.get(from)
                .outgoing
                .computeIfAbsent(wire.output(), output -> new ArrayList<>())
                .add(wire);
        nodes.get(from).receivers.add(to);
        nodes.get(to).incoming.add(wire);
        return Optional.of(wire);
    }

    private boolean isArray(Connection wire, Plug plug) {
        return ports.portAt(component, wire, plug)
                .filter(port -> port.type().kind() == ValueKind.ARRAY)
                .isPresent();
    }
}

package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetLookValue;
import dev.soba.core.edit.VariantEdits;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.backend.RecordNodes;
import dev.soba.core.project.Breakpoint;
import dev.soba.core.project.Breakpoints;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Situation;
import dev.soba.core.project.Styled;
import dev.soba.core.project.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The node being edited, and the only place where the panel reads and writes its values. It names the node instead of
 * following the selection, so an edit that ends after the selection has moved on still reaches the right one.
 */
record Subject(EditorSession session, String componentName, String nodeId, LookChoice choice) implements Values {
    private static final String LABEL_PREFIX = "label";

    /** A value with the situation for which it was set. */
    private record Found(JsonNode value, Situation situation) {}

    /** Once the node is deleted, a stand-in without ports or values. */
    Node node() {
        return component().graph().node(nodeId).orElseGet(() -> Node.of(nodeId, ""));
    }

    Component component() {
        return session.project().component(componentName).orElseGet(() -> Component.create(componentName, List.of()));
    }

    /** What the panel writes to: the node, or its variant. */
    Styled edited() {
        return choice.editsVariant() ? variant() : node();
    }

    @Override
    public JsonNode own(Port port) {
        return edited().look().at(pathOf(port));
    }

    @Override
    public JsonNode inherited(Port port) {
        if (Transitions.pathOf(port, "").isPresent()) {
            return choice.editsVariant() ? Json.MISSING : variant().look().at(pathOf(port));
        }
        return below(port)
                .map(Found::value)
                .or(() -> fromTextStyle(port.name()))
                .orElse(port.defaultValue());
    }

    @Override
    public Optional<String> inheritedFrom(Port port) {
        if (situationOf(port).breakpoint().isEmpty() || !own(port).isMissingNode()) {
            return Optional.empty();
        }
        Breakpoints breakpoints = session.project().breakpoints();
        return below(port)
                .flatMap(found -> breakpoints.named(found.situation().breakpoint()))
                .or(() -> Optional.of(breakpoints.base()))
                .map(Breakpoint::name);
    }

    @Override
    public JsonNode valueOf(String portName) {
        return session.ports()
                .portsOf(component(), node())
                .find(Plug.INPUT, portName)
                .map(port -> own(port).isMissingNode()
                        ? below(port).map(Found::value).orElse(port.defaultValue())
                        : own(port))
                .orElseGet(() -> node().parameters().get(portName));
    }

    @Override
    public Edit write(Port port, JsonNode value) {
        return choice.editsVariant()
                ? new VariantEdits.SetValue(node().type(), variant().name(), pathOf(port), value)
                : new SetLookValue(componentName, nodeId, pathOf(port), value);
    }

    @Override
    public Optional<String> sourceOf(Port port) {
        Component component = component();
        return component.graph().connectionsOf(nodeId).stream()
                .filter(wire -> !choice.editsVariant()
                        && wire.toId().equals(nodeId)
                        && wire.toPort().equals(port.name()))
                .flatMap(wire -> component.graph().node(wire.fromId()).stream())
                .map(session.ports()::captionOf)
                .findFirst();
    }

    /** The inputs that can be edited and have an effect with the node's present values, and its transitions. */
    List<Port> editablePorts() {
        String state = choice.situation().state();
        List<Port> ports = inputs().filter(port -> state.isEmpty() || port.followsStates())
                .filter(port -> port.visibility().holds(this::valueOf))
                // The other ports follow from the table, so it comes first.
                .sorted(Comparator.comparing(port -> !RecordNodes.choosesTable(port)))
                .toList();
        List<Port> transitions = Transitions.portsFor(state, ports, looks());
        return (state.isEmpty()
                        ? Stream.concat(ports.stream(), transitions.stream())
                        : Stream.concat(transitions.stream(), ports.stream()))
                .toList();
    }

    Stream<Port> inputs() {
        return session.ports().portsOf(component(), node()).of(Plug.INPUT).stream()
                .filter(Port::isEditable);
    }

    Variant variant() {
        Node node = node();
        return session.project().variantOf(node).orElseGet(() -> Variant.of(node.type(), node.variant()));
    }

    /** The variant, and above it the node unless the variant is being edited. */
    private List<Styled> looks() {
        return choice.editsVariant() ? List.of(variant()) : List.of(variant(), node());
    }

    /** The strongest value among those that the one being edited overrides. */
    private Optional<Found> below(Port port) {
        List<Situation> layers = situationOf(port).layers(session.project().breakpoints());
        List<Found> stack = new ArrayList<>();
        for (Styled styled : looks()) {
            Fields look = styled.look();
            layers.forEach(layer -> stack.add(new Found(look.at(layer.pathOf(port.name())), layer)));
        }
        return stack.subList(0, stack.size() - 1).stream()
                .filter(found -> !found.value().isMissingNode())
                .reduce((weaker, stronger) -> stronger);
    }

    private List<String> pathOf(Port port) {
        return Transitions.pathOf(port, choice.situation().state())
                .orElseGet(() -> situationOf(port).pathOf(port.name()));
    }

    /** A port that cannot differ by state or breakpoint is edited for all of them. */
    private Situation situationOf(Port port) {
        return new Situation(
                port.followsStates() ? choice.situation().state() : "",
                port.followsBreakpoints() ? choice.situation().breakpoint() : "");
    }

    /** A font port such as "fontSize" or "labelfontSize" falls back on the text style with the same prefix. */
    private Optional<JsonNode> fromTextStyle(String portName) {
        String prefix = portName.startsWith(LABEL_PREFIX) ? LABEL_PREFIX : "";
        Fields style = session.project()
                .textStyles()
                .fields(valueOf(prefix + "textStyle").asText());
        return Optional.of(style.get(portName.substring(prefix.length()))).filter(value -> !value.isMissingNode());
    }
}

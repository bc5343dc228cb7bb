package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Optional;

/**
 * The node being edited, and the only place where the panel reads and writes its values. It names the node instead of
 * following the selection, so an edit that ends after the selection has moved on still reaches the right one.
 */
record Subject(EditorSession session, String componentName, String nodeId) {
    private static final String LABEL_PREFIX = "label";

    /** Once the node is deleted, a stand-in without ports or values. */
    Node node() {
        return component().graph().node(nodeId).orElseGet(() -> Node.of(nodeId, ""));
    }

    Component component() {
        return session.project().component(componentName).orElseGet(() -> Component.create(componentName, List.of()));
    }

    JsonNode own(Port port) {
        return node().parameters().get(port.name());
    }

    /** What holds while the node has no value of its own. */
    JsonNode inherited(Port port) {
        return session.project()
                .variantOf(node())
                .map(variant -> variant.parameters().get(port.name()))
                .filter(value -> !value.isMissingNode())
                .or(() -> fromTextStyle(port.name()))
                .orElse(port.defaultValue());
    }

    /** A font port such as "fontSize" or "labelfontSize" falls back on the text style with the same prefix. */
    private Optional<JsonNode> fromTextStyle(String portName) {
        String prefix = portName.startsWith(LABEL_PREFIX) ? LABEL_PREFIX : "";
        Fields style = session.project()
                .textStyles()
                .fields(valueOf(prefix + "textStyle").asText());
        return Optional.of(style.get(portName.substring(prefix.length()))).filter(value -> !value.isMissingNode());
    }

    JsonNode valueOf(String portName) {
        return session.ports().valueOf(node(), portName);
    }

    Edit write(Port port, JsonNode value) {
        return new SetParameter(componentName, nodeId, port.name(), value);
    }

    /** The inputs that can be edited and have an effect with the node's present values. */
    List<Port> editablePorts() {
        Node node = node();
        return session.ports().portsOf(component(), node).of(Plug.INPUT).stream()
                .filter(port -> port.isEditable() && session.ports().isShown(node, port))
                .toList();
    }

    /** What the node is called from which a wire leads to the port. */
    Optional<String> sourceOf(Port port) {
        Component component = component();
        return component.graph().connectionsOf(nodeId).stream()
                .filter(wire -> wire.toId().equals(nodeId) && wire.toPort().equals(port.name()))
                .flatMap(wire -> component.graph().node(wire.fromId()).stream())
                .map(session.ports()::captionOf)
                .findFirst();
    }
}

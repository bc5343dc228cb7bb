package dev.soba.core.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.project.Component;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.stream.Stream;

/** What a node type may look at to work out the dynamic ports of one node. */
public record PortContext(ProjectPorts ports, Component component, Node node) {
    /** Only so many of the first children of a node may depend on their siblings, so that an edit in a long list is felt by few. */
    public static final int LEADING_CHILDREN = 8;

    public Project project() {
        return ports.project();
    }

    /** The value of a static port: the node's own, else its variant's, else the default. */
    public JsonNode value(String port) {
        return ports.valueOf(node, port);
    }

    public String text(String port) {
        return value(port).asText("");
    }

    /** The names in a {@code stringlist} or {@code proplist} parameter. */
    public List<String> names(String port) {
        return NameLists.of(value(port));
    }

    public boolean isWired(Plug plug, String port) {
        return wiredPorts(plug).contains(port);
    }

    /** Whether a wire starts at any of these outputs. */
    public boolean gives(String... outputs) {
        return Stream.of(outputs).anyMatch(port -> isWired(Plug.OUTPUT, port));
    }

    /** The ports on one side of the node at which a wire starts or ends. */
    public List<String> wiredPorts(Plug plug) {
        return component.graph().connectionsOf(node.id()).stream()
                .filter(wire -> node.id().equals(plug == Plug.INPUT ? wire.toId() : wire.fromId()))
                .map(wire -> plug == Plug.INPUT ? wire.toPort() : wire.fromPort())
                .toList();
    }

    /** The inputs or outputs that an instance of a component has; none if there is no such component. */
    public List<Port> portsOfComponent(String name, Plug plug) {
        return ports.interfaceOf(name).stream()
                .filter(port -> port.plug() == plug)
                .toList();
    }
}

package dev.soba.core.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.json.Json;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import dev.soba.core.project.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types and ports of the nodes in one version of a project. It caches, so each thread makes its own. */
public final class ProjectPorts {
    private static final int LONGEST_CAPTION = 60;

    private final Catalogue catalogue;
    private final Project project;
    private final Map<String, Component> components = new HashMap<>();
    private final Map<String, NodeType> instanceTypes = new HashMap<>();
    private final Map<String, List<Port>> interfaces = new HashMap<>();
    private final Map<String, SchemaCache> schemas = new HashMap<>();
    private final IdentityHashMap<Node, NodePorts> portsByNode = new IdentityHashMap<>();

    public ProjectPorts(Catalogue catalogue, Project project) {
        this.catalogue = catalogue;
        this.project = project;
        project.components().forEach(component -> components.putIfAbsent(component.name(), component));
    }

    public Project project() {
        return project;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The tables of the backend that a node has chosen. */
    public SchemaCache schemaOf(Node node) {
        return schemas.computeIfAbsent(
                OutsideBackends.choiceOf(node), choice -> OutsideBackends.schemaFor(project, choice));
    }

    /** A declared type, or the type of a component's instances. Empty if the name is neither. */
    public Optional<NodeType> type(String name) {
        Component component = components.get(name);
        return component == null ? catalogue.find(name) : Optional.of(instanceType(component));
    }

    public Optional<NodeType> typeOf(Node node) {
        return type(node.type());
    }

    /** Whether a node can stand inside another. An unknown one can if it has children, or has a parent already. */
    public boolean isVisual(Component component, Node node) {
        return typeOf(node)
                .map(type -> type.is(Trait.VISUAL))
                .orElseGet(() -> !node.children().isEmpty()
                        || component.graph().parentOf(node.id()).isPresent());
    }

    /** The top of the one tree that a component shows. */
    public Optional<Node> visualRootOf(Component component) {
        return component.graph().roots().stream()
                .filter(root -> isVisual(component, root))
                .findFirst();
    }

    /** The static and dynamic ports that a node has now. For an unknown type, those that the file describes. */
    public NodePorts portsOf(Component component, Node node) {
        NodePorts ports = portsByNode.get(node);
        if (ports == null) {
            ports = resolve(component, node);
            portsByNode.put(node, ports);
        }
        return ports;
    }

    /** The input at which a wire ends, or the output at which it starts. */
    public Optional<Port> portAt(Component component, Connection wire, Plug plug) {
        boolean atInput = plug == Plug.INPUT;
        return component
                .graph()
                .node(atInput ? wire.toId() : wire.fromId())
                .flatMap(node -> portsOf(component, node).find(plug, atInput ? wire.toPort() : wire.fromPort()));
    }

    /** Whether a port has any effect with the node's present settings. */
    public boolean isShown(Node node, Port port) {
        return port.visibility().holds(name -> valueOf(node, name));
    }

    /** The node's own value for a port, else its variant's, else the default of the static port. */
    public JsonNode valueOf(Node node, String port) {
        if (node.parameters().has(port)) {
            return node.parameters().get(port);
        }
        return project.variantOf(node)
                .map(Variant::parameters)
                .filter(parameters -> parameters.has(port))
                .map(parameters -> parameters.get(port))
                .or(() -> typeOf(node)
                        .flatMap(type -> type.ports().find(Plug.INPUT, port))
                        .map(Port::defaultValue))
                .orElse(Json.MISSING);
    }

    public String typeNameOf(Node node) {
        return typeOf(node)
                .map(NodeType::displayName)
                .orElseGet(() -> node.isInstance() ? ComponentPaths.lastSegment(node.type()) : node.type());
    }

    /** What people call a node: its label, else its most telling parameter, else the name of its type. */
    public String captionOf(Node node) {
        String caption = node.label()
                .or(() -> typeOf(node).flatMap(NodeType::captionPort).flatMap(node.parameters()::text))
                .map(text -> components.containsKey(text) ? ComponentPaths.lastSegment(text) : text)
                .map(text -> text.strip().replaceAll("\\s+", " "))
                .filter(text -> !text.isEmpty())
                .orElseGet(() -> typeNameOf(node));
        return caption.codePointCount(0, caption.length()) > LONGEST_CAPTION
                ? caption.substring(0, caption.offsetByCodePoints(0, LONGEST_CAPTION)) + "…"
                : caption;
    }

    /** The ports of a component's instances. */
    public List<Port> interfaceOf(String componentName) {
        Component component = components.get(componentName);
        if (component == null) {
            return List.of();
        }
        List<Port> ports = interfaces.get(componentName);
        if (ports == null) {
            // A component may hold an instance of itself, which sees the ports without their types.
            interfaces.put(componentName, ComponentInterface.untyped(component));
            ports = ComponentInterface.of(component, this);
            interfaces.put(componentName, ports);
        }
        return ports;
    }

    private NodePorts resolve(Component component, Node node) {
        NodeType type = typeOf(node).orElse(null);
        List<Port> ports = new ArrayList<>();
        if (type == null) {
            ports.addAll(StoredPorts.declaredOn(node));
            ports.addAll(StoredPorts.cachedOn(node));
        } else {
            ports.addAll(type.ports().all());
            ports.addAll(type.dynamicPorts(new PortContext(this, component, node)));
            if (type.is(Trait.OPEN_PORTS)) {
                NodePorts known = new NodePorts(ports);
                StoredPorts.cachedOn(node).stream()
                        .filter(port -> known.find(port.plug(), port.name()).isEmpty())
                        .forEach(ports::add);
            }
            ports.removeIf(port -> !port.existence().holds(name -> valueOf(node, name)));
        }
        return new NodePorts(ports);
    }

    private NodeType instanceType(Component component) {
        NodeType type = instanceTypes.get(component.name());
        if (type == null) {
            // A component whose root is an instance of itself is not visual on that account.
            instanceTypes.put(component.name(), instanceBuilder(component).build());
            NodeType.Builder builder = instanceBuilder(component);
            if (visualRootOf(component).isPresent()) {
                builder.traits(Trait.VISUAL);
            }
            if (component.graph().nodes().stream()
                    .anyMatch(node -> node.type().equals(ComponentInterface.CHILDREN_TYPE))) {
                builder.traits(Trait.HAS_CHILDREN);
            }
            type = builder.build();
            instanceTypes.put(component.name(), type);
        }
        return type;
    }

    private NodeType.Builder instanceBuilder(Component component) {
        return NodeType.named(component.name(), Category.COMPONENTS)
                .labelled(component.shortName())
                .help("Your component " + component.name() + ".")
                .dynamicPorts(context -> interfaceOf(component.name()));
    }
}

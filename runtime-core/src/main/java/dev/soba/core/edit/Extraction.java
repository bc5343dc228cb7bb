package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moves nodes into a new component, and leaves an instance that has a port for each wire that crossed the border. */
public final class Extraction {
    private static final double ROOM_FOR_A_NODE = 280;
    private static final List<String> LAYOUT_OF_CHILDREN =
            List.of("flexDirection", "flexWrap", "rowGap", "columnGap", "alignItems");

    private final ProjectPorts ports;
    private final Component source;
    private final Graph taken;
    private final List<Node> visualTops;

    /** The inputs and outputs of the source stay where they are, even if they are among the ids. */
    public Extraction(ProjectPorts ports, Component source, Set<String> ids) {
        this.ports = ports;
        this.source = source;
        taken = Fragment.of(
                source.graph(),
                ids.stream()
                        .filter(id -> source.graph()
                                .node(id)
                                .filter(ComponentInterface::isBoundary)
                                .isEmpty())
                        .collect(Collectors.toSet()));
        visualTops = taken.roots().stream()
                .filter(node -> ports.isVisual(source, node))
                .toList();
    }

    /** Why the nodes would not do the same in a component of their own. */
    public Optional<String> objection() {
        if (taken.roots().isEmpty()) {
            return Optional.of("Select the nodes that should go into the new component.");
        }
        if (visualTops.size() > 1 && !areNeighbours(visualTops)) {
            return Optional.of("A component shows one tree. Select visual nodes that follow each other in one parent.");
        }
        return taken.nodes().stream()
                .filter(this::belongsToItsComponent)
                .findFirst()
                .map(node ->
                        "“%s” works on the component that it is in, so it has to stay. Leave it out of the selection."
                                .formatted(ports.captionOf(node)));
    }

    /** The edit that does it. {@code placeOf} says where a node is on the canvas, which the file does not say of a child. */
    public Edit into(String name, String instanceId, Function<Node, Position> placeOf) {
        List<Position> places = taken.nodes().stream().map(placeOf).toList();
        DoubleSummaryStatistics across =
                places.stream().mapToDouble(Position::x).summaryStatistics();
        double top = places.stream().mapToDouble(Position::y).min().orElse(0);
        Border inputs = new Border(Plug.INPUT, Node.create(ComponentInterface.INPUTS_TYPE));
        Border outputs = new Border(Plug.OUTPUT, Node.create(ComponentInterface.OUTPUTS_TYPE));
        Set<Connection> inside = new LinkedHashSet<>(taken.connections());
        Set<Connection> outside = new LinkedHashSet<>();
        for (Connection wire : source.graph().connections()) {
            boolean fromInside = taken.node(wire.fromId()).isPresent();
            boolean toInside = taken.node(wire.toId()).isPresent();
            if (toInside && !fromInside) {
                String port = inputs.portFor(wire);
                outside.add(new Connection(wire.fromId(), wire.fromPort(), instanceId, port));
                inside.add(new Connection(inputs.node.id(), port, wire.toId(), wire.toPort()));
            } else if (fromInside && !toInside) {
                String port = outputs.portFor(wire);
                inside.add(new Connection(wire.fromId(), wire.fromPort(), outputs.node.id(), port));
                outside.add(new Connection(instanceId, port, wire.toId(), wire.toPort()));
            } else if (!fromInside) {
                outside.add(wire);
            }
        }
        List<Node> roots = new ArrayList<>();
        visualRoot().ifPresent(root -> roots.add(root.at(placeOf.apply(visualTops.get(0)))));
        taken.roots().stream()
                .filter(root -> !visualTops.contains(root))
                .forEach(root -> roots.add(root.at(placeOf.apply(root))));
        inputs.declaredAt(new Position(across.getMin() - ROOM_FOR_A_NODE, top)).ifPresent(roots::add);
        outputs.declaredAt(new Position(across.getMax() + ROOM_FOR_A_NODE, top)).ifPresent(roots::add);
        Component made = Component.create(name, List.of()).withGraph(Graph.of(roots, List.copyOf(inside)));

        Node replaced = visualTops.isEmpty() ? taken.roots().get(0) : visualTops.get(0);
        Node instance = Node.of(instanceId, name);
        boolean nested = source.graph().parentOf(replaced.id()).isPresent();
        Graph left = Trees.without(
                        source.graph()
                                .updateNode(replaced.id(), node -> nested ? instance : instance.at(node.position())),
                        Trees.idsWithin(taken.roots()))
                .withConnections(List.copyOf(outside));
        Project project = new AddComponent(made).applyTo(ports.project().updateGraph(source.name(), graph -> left));
        boolean wasRoot = project.rootNodeId().equals(Optional.of(replaced.id()));
        return new ReplaceProject("Extract Component", wasRoot ? new SetRoot(instanceId).applyTo(project) : project);
    }

    /** Several visual nodes get a Group, which lays them out as their parent did. */
    private Optional<Node> visualRoot() {
        if (visualTops.size() <= 1) {
            return visualTops.stream().findFirst();
        }
        Fields layout = source.graph()
                .parentOf(visualTops.get(0).id())
                .orElseThrow()
                .parameters()
                .only(LAYOUT_OF_CHILDREN);
        return Optional.of(Node.create("Group")
                .withParameters(layout.with("sizeMode", "contentHeight"))
                .withChildren(visualTops));
    }

    private boolean areNeighbours(List<Node> nodes) {
        return source.graph()
                .parentOf(nodes.get(0).id())
                .filter(parent -> Collections.indexOfSubList(parent.children(), nodes) >= 0)
                .isPresent();
    }

    private boolean belongsToItsComponent(Node node) {
        return Set.of("Page", "PageInputs", "For Each Actions").contains(node.type())
                || ports.typeOf(node)
                        .filter(type ->
                                type.category() == Category.COMPONENT_TOOLS || type.category() == Category.TRIGGERS)
                        .isPresent();
    }

    /** The ports on one side of the new component: one for each output that sends across it. */
    private final class Border {
        private final Plug plug;
        private final Node node;
        private final Map<List<String>, String> names = new LinkedHashMap<>();

        Border(Plug plug, Node node) {
            this.plug = plug;
            this.node = node;
        }

        String portFor(Connection wire) {
            String label = ports.portAt(source, wire, plug)
                    .map(Port::displayName)
                    .orElse(plug == Plug.INPUT ? wire.toPort() : wire.fromPort());
            String free = Stream.iterate(1, number -> number + 1)
                    .map(number -> number == 1 ? label : label + " " + number)
                    .filter(name -> !names.containsValue(name))
                    .findFirst()
                    .orElseThrow();
            return names.computeIfAbsent(List.of(wire.fromId(), wire.fromPort()), output -> free);
        }

        Optional<Node> declaredAt(Position position) {
            String seenFromInside = (plug == Plug.INPUT ? Plug.OUTPUT : Plug.INPUT).id();
            List<JsonNode> declared = names.values().stream()
                    .map(name -> Fields.EMPTY
                            .with("name", name)
                            .with("plug", seenFromInside)
                            .with("type", "*")
                            .toJson())
                    .toList();
            return declared.isEmpty()
                    ? Optional.empty()
                    : Optional.of(node.withExtras(node.extras().with("ports", Json.array(declared)))
                            .at(position));
        }
    }
}

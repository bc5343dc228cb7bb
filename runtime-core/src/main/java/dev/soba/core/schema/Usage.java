package dev.soba.core.schema;

import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Where a project uses a table or field.
 *
 * @param certain the nodes that can follow a new name
 * @param possible the nodes that hold the same word, such as in a script, and may mean something else by it
 */
public record Usage(List<Use> certain, List<Use> possible) {
    public static final Usage NONE = new Usage(List.of(), List.of());

    /** A node, with what people call it. */
    public record Use(String component, String nodeId, String title) {}

    public static Usage of(ProjectPorts ports, SchemaName name) {
        Project project = ports.project();
        // No table or field can have this name, so whatever differs afterwards is a use.
        List<Component> renamed = name.renamedIn(project, "?").components();
        BiPredicate<Component, Node> mentions = mentionsOf(ports, name);
        List<Use> certain = new ArrayList<>();
        List<Use> possible = new ArrayList<>();
        for (int index = 0; index < renamed.size(); index++) {
            Component component = project.components().get(index);
            for (Node node : component.graph().nodes()) {
                boolean differs =
                        differs(node, component.graph(), renamed.get(index).graph());
                if (differs) {
                    certain.add(useOf(ports, component, node));
                }
                if (mentions.test(component, node)) {
                    possible.add(useOf(ports, component, node));
                }
            }
        }
        return new Usage(List.copyOf(certain), List.copyOf(possible));
    }

    private static boolean differs(Node node, Graph before, Graph after) {
        return !before.node(node.id())
                        .map(Node::parameters)
                        .equals(after.node(node.id()).map(Node::parameters))
                || !wiredPorts(node, before).equals(wiredPorts(node, after));
    }

    private static List<String> wiredPorts(Node node, Graph graph) {
        return graph.connectionsOf(node.id()).stream()
                .map(wire -> wire.fromId().equals(node.id()) ? wire.fromPort() : wire.toPort())
                .toList();
    }

    private static BiPredicate<Component, Node> mentionsOf(ProjectPorts ports, SchemaName name) {
        Predicate<String> hasWord = Pattern.compile(
                        "(?<![\\w$])" + Pattern.quote(name.text()) + "(?!\\w)", Pattern.UNICODE_CHARACTER_CLASS)
                .asPredicate();
        BiPredicate<Component, Node> inScript = (component, node) -> node.parameters().keys().stream()
                .filter(port -> hasWord.test(node.parameters().get(port).asText()))
                .flatMap(port -> ports.portsOf(component, node).find(Plug.INPUT, port).stream())
                .anyMatch(port -> port.type().isCode());
        if (!(name instanceof FieldName field)) {
            return inScript;
        }
        TableNodes ofTable = new TableNodes(ports.project(), field.table());
        return inScript.or((component, node) -> !ofTable.includes(component, node)
                        && node.type().contains("Model")
                        && NameLists.of(node.parameters().get("properties")).contains(field.text()))
                // A Repeater hands each field to the input of the same name.
                .or((component, node) -> ofTable.isRow(component)
                        && node.type().equals(ComponentInterface.INPUTS_TYPE)
                        && wiredPorts(node, component.graph()).contains(field.text()));
    }

    private static Use useOf(ProjectPorts ports, Component component, Node node) {
        String type = ports.typeNameOf(node);
        return new Use(
                component.name(),
                node.id(),
                node.label()
                        .filter(label -> !label.isBlank())
                        .map(label -> type + " “" + label + "”")
                        .orElse(type));
    }
}

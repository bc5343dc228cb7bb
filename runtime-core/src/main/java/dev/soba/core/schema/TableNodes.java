package dev.soba.core.schema;

import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Knows the nodes that work on the records of one table. */
final class TableNodes {
    private static final Set<String> OBJECT_TYPES = Set.of("Model2", "SetModelProperties");

    private final Project project;
    private final String table;
    private final Set<String> rowComponents = new HashSet<>();

    TableNodes(Project project, String table) {
        this.project = project;
        this.table = table;
        Set<String> showingOthers = new HashSet<>();
        for (Component component : project.components()) {
            for (Node node : component.graph().nodes()) {
                if (node.type().equals("For Each")) {
                    node.parameters()
                            .text("template")
                            .ifPresent((listsTable(component.graph(), node) ? rowComponents : showingOthers)::add);
                }
            }
        }
        rowComponents.removeAll(showingOthers);
    }

    /** An Object node counts if it stands for a Repeater's item, and that can only be a record of the table. */
    boolean includes(Component component, Node node) {
        return namesTable(node)
                || (OBJECT_TYPES.contains(node.type())
                        && node.parameters().get("idSource").asText().equals("foreach")
                        && isRow(component));
    }

    /** Whether Repeaters show the component for records of the table, and for nothing else. */
    boolean isRow(Component component) {
        return rowComponents.contains(component.name());
    }

    private boolean namesTable(Node node) {
        if (!OutsideBackends.isOnOwn(project, node)) {
            return false;
        }
        return node.type().startsWith("net.noodl.user.")
                ? table.equals("_User")
                : Parameters.CLASS_PORTS.stream()
                        .anyMatch(port -> node.parameters().get(port).asText().equals(table));
    }

    private boolean listsTable(Graph graph, Node repeater) {
        List<Node> sources = graph.connectionsOf(repeater.id()).stream()
                .filter(wire ->
                        wire.toId().equals(repeater.id()) && wire.toPort().equals("items"))
                .flatMap(wire -> graph.node(wire.fromId()).stream())
                .toList();
        return !sources.isEmpty() && sources.stream().allMatch(this::namesTable);
    }
}

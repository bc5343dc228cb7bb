package dev.soba.core.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The name of a field of one table. */
public record FieldName(String table, String text) implements SchemaName {
    private static final String PROPERTY = "property";
    private static final String RELATION = "relationProperty";
    private static final List<String> NAME_LISTS = List.of("newFields", "properties", "storageFilter", "storageSort");
    private static final List<String> SORTS = List.of("visualSort", "visualSorting");

    @Override
    public Project renamedIn(Project project, String newName) {
        TableNodes ofTable = new TableNodes(project, table);
        return project.mapComponents(component -> {
            Predicate<Node> isOfTable = node -> ofTable.includes(component, node);
            Graph graph = component.graph();
            BinaryOperator<String> portOf = (nodeId, port) -> graph.node(nodeId)
                    .filter(isOfTable)
                    .map(node -> renamedPort(node, port, newName))
                    .orElse(port);
            return component.withGraph(graph.mapNodes(node -> node.withParameters(withRelationTests(
                            isOfTable.test(node) ? renamedParameters(node, newName) : node.parameters(), newName)))
                    .withConnections(graph.connections().stream()
                            .map(wire -> wire.withPorts(
                                    portOf.apply(wire.fromId(), wire.fromPort()),
                                    portOf.apply(wire.toId(), wire.toPort())))
                            .toList()));
        });
    }

    private String renamedPort(Node node, String port, String newName) {
        return portPrefixesOf(node).stream()
                .filter(prefix -> port.equals(prefix + text))
                .map(prefix -> prefix + newName)
                .findFirst()
                .orElse(port);
    }

    private static List<String> portPrefixesOf(Node node) {
        return switch (node.type()) {
            case "DbCollection" ->
                List.of("storageFilterType-", "storageFilterOp-", "storageFilterValue-", "storageSort-");
            case "DbModel" ->
                List.of(
                        "",
                        "changed-",
                        "$relation-modelid-",
                        "$relation-add-",
                        "$relation-remove-",
                        "$relation-added-",
                        "$relation-removed-");
            default -> List.of("prop-", "changed-", "type-");
        };
    }

    private Fields renamedParameters(Node node, String newName) {
        Fields parameters = node.parameters();
        for (String port : node.parameters().keys()) {
            if (port.equals(RELATION) || port.startsWith("aggprop-")) {
                parameters = Parameters.replaced(parameters, port, text, newName);
            } else if (NAME_LISTS.contains(port)) {
                parameters = parameters.with(port, renamedInList(parameters.get(port), newName));
            } else if (SORTS.contains(port)) {
                parameters =
                        Parameters.withEach(parameters, port, key -> Parameters.replaced(key, PROPERTY, text, newName));
            } else {
                parameters = parameters.rename(port, renamedPort(node, port, newName));
            }
        }
        return Parameters.withFilterRules(
                parameters, rule -> isRelationTest(rule) ? rule : Parameters.replaced(rule, PROPERTY, text, newName));
    }

    private JsonNode renamedInList(JsonNode list, String newName) {
        List<String> names = NameLists.of(list);
        return list.isTextual() && names.contains(text)
                ? Json.of(names.stream()
                        .map(name -> name.equals(text) ? newName : name)
                        .distinct()
                        .collect(Collectors.joining(",")))
                : list;
    }

    /** A filter on any table can ask for the records in a relation of this one. */
    private Fields withRelationTests(Fields parameters, String newName) {
        return Parameters.withFilterRules(
                parameters,
                rule -> isRelationTest(rule)
                                && rule.get(Parameters.RELATED_TABLE).asText().equals(table)
                        ? Parameters.replaced(rule, RELATION, text, newName)
                        : rule);
    }

    private static boolean isRelationTest(Fields rule) {
        return rule.get("operator").asText().equals("related to");
    }
}

package dev.soba.app.outside;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.schema.FieldName;
import dev.soba.core.schema.TableName;
import dev.soba.core.schema.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Some of a project's backend nodes, and what they use. Asking is slow in a large project. */
final class NodeUses {
    private static final List<String> TABLE_PORTS = List.of("collectionName", "$ndlCollectionName");

    private final ProjectPorts ports;
    private final Set<String> tables = new TreeSet<>();
    private final List<Usage.Use> nodes = new ArrayList<>();

    /** {@link Usage} knows the project's own backend, so it gets a copy in which these nodes, and no others, use that. */
    private NodeUses(Catalogue catalogue, Project project, Predicate<String> isChosen) {
        Predicate<Node> isIncluded = node -> isChosen.test(OutsideBackends.choiceOf(node));
        ports = new ProjectPorts(
                catalogue,
                new OutsideBackends(Fields.EMPTY)
                        .storedIn(project)
                        .mapNodes(node -> isIncluded.test(node)
                                ? node.withParameter(OutsideBackends.CHOICE, Json.MISSING)
                                : withoutTable(node)));
        for (Component component : project.components()) {
            for (Node node : component.graph().nodes()) {
                if (isIncluded.test(node) && callsBackend(component, node)) {
                    TABLE_PORTS.forEach(port -> node.parameters().text(port).ifPresent(tables::add));
                    String type = ports.typeNameOf(node);
                    nodes.add(new Usage.Use(
                            component.name(),
                            node.id(),
                            node.label().map(label -> type + " “" + label + "”").orElse(type)));
                }
            }
        }
    }

    static NodeUses of(Catalogue catalogue, Project project, String backendId) {
        OutsideBackends backends = OutsideBackends.of(project);
        return new NodeUses(
                catalogue, project, choice -> backends.resolve(choice).equals(backendId));
    }

    /** Those that name no backend, and so follow the active one. */
    static NodeUses followingActive(Catalogue catalogue, Project project) {
        return new NodeUses(catalogue, project, OutsideBackends.ACTIVE::equals);
    }

    private static Node withoutTable(Node node) {
        Fields parameters = node.parameters().without("visualFilter");
        for (String port : TABLE_PORTS) {
            parameters = parameters.without(port);
        }
        return node.withParameters(parameters);
    }

    private boolean callsBackend(Component component, Node node) {
        return !node.isInstance()
                && (TABLE_PORTS.stream().anyMatch(node.parameters()::has)
                        || ports.portsOf(component, node)
                                .find(Plug.INPUT, OutsideBackends.CHOICE)
                                .isPresent());
    }

    List<Usage.Use> nodes() {
        return List.copyOf(nodes);
    }

    Set<String> tables() {
        return Collections.unmodifiableSet(tables);
    }

    List<Usage.Use> ofTable(String table) {
        return tables.contains(table) ? Usage.of(ports, new TableName(table)).certain() : List.of();
    }

    List<Usage.Use> ofField(String table, String field) {
        return tables.contains(table)
                ? Usage.of(ports, new FieldName(table, field)).certain()
                : List.of();
    }
}

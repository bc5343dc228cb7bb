package dev.soba.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "nodes", description = "List the node types.")
final class NodesCommand extends ConsoleCommand {
    private final Product product;

    @Option(names = "--json", description = "Print [{name, displayName, targets, ports: [{name, plug, type}]}].")
    private boolean json;

    NodesCommand(Product product) {
        this.product = product;
    }

    @Override
    public Integer call() {
        List<NodeType> types = product.catalogue().types();
        if (json) {
            print(Json.array(types.stream().map(NodesCommand::describe).toList()));
        } else {
            types.stream()
                    .filter(type -> !type.is(NodeType.Trait.DEPRECATED))
                    .collect(Collectors.groupingBy(NodeType::category, TreeMap::new, Collectors.toList()))
                    .forEach(this::printSection);
        }
        return DONE;
    }

    private void printSection(Category category, List<NodeType> types) {
        results().println(category.label());
        types.forEach(type -> results().printf("  %-28s %s%n", type.displayName(), type.help()));
    }

    private static JsonNode describe(NodeType type) {
        ObjectNode entry =
                JsonNodeFactory.instance.objectNode().put("name", type.name()).put("displayName", type.displayName());
        ArrayNode targets = entry.putArray("targets");
        type.targets().forEach(target -> targets.add(target.id()));
        ArrayNode ports = entry.putArray("ports");
        type.ports()
                .all()
                .forEach(port -> ports.addObject()
                        .put("name", port.name())
                        .put("plug", port.plug().id())
                        .put("type", port.type().kind().id()));
        return entry;
    }
}

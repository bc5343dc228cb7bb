package dev.soba.core.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.function.Function;

/** Turns the model into JSON: known keys in the order in which Noodl writes them, then all others. */
final class ProjectWriter {
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final Fields extras;

    private ProjectWriter(Fields extras) {
        this.extras = extras;
    }

    static JsonNode write(Project project) {
        ProjectWriter writer = new ProjectWriter(project.extras()).copy("name");
        writer.json.putArray("components"); // Even when empty, this key is what marks a file as a project.
        return writer.list("components", project.components(), ProjectWriter::component)
                .copy("settings", "rootNodeId", "version", "metadata", "variants")
                .finish();
    }

    private static JsonNode component(Component component) {
        ProjectWriter writer = new ProjectWriter(component.extras())
                .text("name", component.name())
                .copy("id");
        return writer.object("graph", graph(component.graph())).copy("metadata").finish();
    }

    private static JsonNode graph(Graph graph) {
        return new ProjectWriter(graph.extras())
                .list("connections", graph.connections(), ProjectWriter::connection)
                .list("roots", graph.roots(), ProjectWriter::node)
                .finish();
    }

    private static JsonNode node(Node node) {
        return new ProjectWriter(node.extras())
                .text("id", node.id())
                .text("type", node.type())
                .copy("variant", "version", "label", "x", "y")
                .object("parameters", node.parameters().toJson())
                .copy("stateParameters", "stateTransitions", "defaultStateTransitions")
                .copy("breakpointParameters", "stateBreakpointParameters", "ports", "dynamicports")
                .list("children", node.children(), ProjectWriter::node)
                .finish();
    }

    private static JsonNode connection(Connection wire) {
        return new ProjectWriter(wire.extras())
                .text("fromId", wire.fromId())
                .text("fromProperty", wire.fromPort())
                .text("toId", wire.toId())
                .text("toProperty", wire.toPort())
                .finish();
    }

    private ProjectWriter text(String key, String value) {
        if (value.equals(extras.get(key).asText(""))) {
            return copy(key);
        }
        json.put(key, value);
        return this;
    }

    private ProjectWriter object(String key, JsonNode value) {
        if (value.isEmpty()) {
            return copy(key);
        }
        json.set(key, value);
        return this;
    }

    private <T> ProjectWriter list(String key, List<T> items, Function<T, JsonNode> write) {
        ArrayNode list = json.arrayNode(items.size());
        items.forEach(item -> list.add(write.apply(item)));
        return object(key, list);
    }

    private ProjectWriter copy(String... keys) {
        for (String key : keys) {
            if (extras.has(key)) {
                json.putIfAbsent(key, extras.get(key));
            }
        }
        return this;
    }

    private JsonNode finish() {
        extras.forEach(json::putIfAbsent);
        return json;
    }
}

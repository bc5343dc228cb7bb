package dev.soba.core.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the model out of parsed JSON. What is not taken becomes the extras, and a list or object that is taken leaves
 * an empty one behind, so that {@link ProjectWriter} writes just the keys that were there.
 */
final class ProjectReader {
    private final ObjectNode rest;
    private final String path;

    private ProjectReader(JsonNode value, String path) throws UnreadableProjectException {
        if (!(value instanceof ObjectNode object)) {
            throw wrongShape(path.isEmpty() ? "the file" : path, "an object", value);
        }
        this.rest = object;
        this.path = path;
    }

    /** Consumes the tree. */
    static Project read(JsonNode json) throws UnreadableProjectException {
        ProjectReader reader = new ProjectReader(json, "");
        if (!json.hasNonNull("components")) {
            throw new UnreadableProjectException("this is not a project: it has no list of \"components\".");
        }
        return new Project(reader.takeList("components", ProjectReader::component), reader.extras());
    }

    private Component component() throws UnreadableProjectException {
        if (!rest.path("name").isTextual()) {
            throw wrongShape(pathOf("name"), "a text", rest.path("name"));
        }
        Graph graph = rest.hasNonNull("graph")
                ? new ProjectReader(rest.remove("graph"), pathOf("graph")).graph()
                : new Graph(List.of(), List.of(), Fields.EMPTY);
        return new Component(takeText("name"), graph, extras());
    }

    private Graph graph() throws UnreadableProjectException {
        return new Graph(
                takeList("roots", ProjectReader::node), takeList("connections", ProjectReader::connection), extras());
    }

    private Node node() throws UnreadableProjectException {
        return new Node(
                takeText("id"),
                takeText("type"),
                takeFields("parameters"),
                takeList("children", ProjectReader::node),
                extras());
    }

    private Connection connection() {
        return new Connection(
                takeText("fromId"), takeText("fromProperty"), takeText("toId"), takeText("toProperty"), extras());
    }

    private String takeText(String key) {
        JsonNode value = rest.path(key);
        if (value.isTextual() && !value.asText().isEmpty()) {
            rest.remove(key);
        }
        return value.asText("");
    }

    private Fields takeFields(String key) {
        JsonNode value = rest.path(key);
        if (value.isObject()) {
            rest.putObject(key);
        }
        return Fields.of(value);
    }

    private <T> List<T> takeList(String key, Part<T> part) throws UnreadableProjectException {
        if (!rest.hasNonNull(key)) {
            return List.of();
        }
        JsonNode list = rest.path(key);
        if (!list.isArray()) {
            throw wrongShape(pathOf(key), "a list", list);
        }
        rest.putArray(key);
        List<T> items = new ArrayList<>(list.size());
        for (JsonNode item : list) {
            items.add(part.read(new ProjectReader(item, pathOf(key) + "[" + items.size() + "]")));
        }
        return items;
    }

    private Fields extras() {
        return Fields.of(rest);
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private static UnreadableProjectException wrongShape(String place, String expected, JsonNode found) {
        String description = switch (found.getNodeType()) {
            case ARRAY -> "a list";
            case OBJECT -> "an object";
            case STRING -> "a text";
            case MISSING -> "missing";
            default -> found.toString();
        };
        return new UnreadableProjectException("%s should be %s, but is %s.".formatted(place, expected, description));
    }

    private interface Part<T> {
        T read(ProjectReader reader) throws UnreadableProjectException;
    }
}

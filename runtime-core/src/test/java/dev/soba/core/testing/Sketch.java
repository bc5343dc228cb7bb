package dev.soba.core.testing;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Makes projects from a short form, which the scenario files use too. A component is {@code {nodes, wires}}, and a wire is
 * {@code "from.output > to.input"}. The ids {@code in} and {@code out} stand for the component's inputs and outputs. The root is {@code /Main}.
 */
public final class Sketch {
    public static final Catalogue CATALOGUE = new Catalogue(BuiltInNodes.all());

    private static final Pattern WIRE = Pattern.compile("([^.]+)\\.(.+) > ([^.]+)\\.(.+)");
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private Sketch() {}

    /** A project of one component. */
    public static Project main(String nodes, String... wires) {
        return project("{components: {'/Main': {nodes: [%s], wires: %s}}}".formatted(nodes, JSON.valueToTree(wires)));
    }

    public static Project project(String sketch) {
        try {
            return project(JSON.readTree(sketch));
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    public static Project project(JsonNode sketch) throws IOException {
        ObjectNode file = sketch.deepCopy();
        file.put("name", "Sketch").put("version", "4");
        file.put(
                "rootNodeId",
                sketch.path("components")
                        .path("/Main")
                        .path("nodes")
                        .path(0)
                        .path("id")
                        .asText());
        ArrayNode components = file.putArray("components");
        sketch.get("components")
                .forEachEntry((name, graph) ->
                        components.addObject().put("name", name).set("graph", graphOf(graph)));
        return ProjectCodec.decode(JSON.writeValueAsBytes(file));
    }

    public static Project withParameter(Project project, String nodeId, String port, String value) {
        return project.mapNodes(node -> node.id().equals(nodeId) ? node.withParameter(port, value) : node);
    }

    private static ObjectNode graphOf(JsonNode sketch) {
        ObjectNode graph = JSON.createObjectNode();
        ArrayNode roots = graph.putArray("roots").addAll((ArrayNode) sketch.get("nodes"));
        ArrayNode inputs = roots.addObject()
                .put("id", "in")
                .put("type", ComponentInterface.INPUTS_TYPE)
                .putArray("ports");
        ArrayNode outputs = roots.addObject()
                .put("id", "out")
                .put("type", ComponentInterface.OUTPUTS_TYPE)
                .putArray("ports");
        for (JsonNode text : sketch.path("wires")) {
            MatchResult wire = WIRE.matcher(text.asText()).results().findFirst().orElseThrow();
            graph.withArrayProperty("connections")
                    .addObject()
                    .put("fromId", wire.group(1))
                    .put("fromProperty", wire.group(2))
                    .put("toId", wire.group(3))
                    .put("toProperty", wire.group(4));
            if (wire.group(1).equals("in")) {
                inputs.addObject().put("name", wire.group(2)).put("plug", "output");
            }
            if (wire.group(3).equals("out")) {
                outputs.addObject().put("name", wire.group(4)).put("plug", "input");
            }
        }
        return graph;
    }
}

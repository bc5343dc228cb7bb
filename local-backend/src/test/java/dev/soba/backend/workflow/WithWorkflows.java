package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.ServedTest;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;

/** A backend whose workflows a test sketches. The nodes {@code req} and {@code res} are there without being named. */
abstract class WithWorkflows extends ServedTest {
    static final String SHEET = "/#__cloud__/";

    private final ObjectNode components = object("{}");

    /** A function with the parameter {@code x} and the result {@code y}. */
    void function(String name, String nodes, String... wires) {
        workflow(
                name,
                "{id: 'req', type: 'noodl.cloud.request', parameters: {allowNoAuth: true, params: 'x'}}, {id: 'res', type: 'noodl.cloud.response', parameters: {params: 'y'}}"
                        + (nodes.isEmpty() ? "" : ", " + nodes),
                wires);
    }

    /** A function that answers with what a script returns. */
    void scripted(String name, String body) {
        function(
                name,
                script("f", "Outputs.y = await (async () => {" + body + "})(); Outputs.Done(); Inputs.x"),
                "req.pm-x > f.in-x",
                "req.receive > f.run",
                "f.out-y > res.pm-y",
                "f.out-Done > res.send");
    }

    void workflow(String name, String nodes, String... wires) {
        ObjectNode graph = components.putObject(SHEET + name);
        graph.set("nodes", json("[" + nodes + "]"));
        Arrays.stream(wires).forEach(graph.putArray("wires")::add);
        deploy();
    }

    List<String> deploy() {
        try {
            return backend.workflows()
                    .deploy(new ProjectPorts(
                            Sketch.CATALOGUE, Sketch.project(object("{}").<ObjectNode>set("components", components))));
        } catch (IOException mistake) {
            throw new UncheckedIOException(mistake);
        }
    }

    @AfterEach
    void forgetWorkflows() {
        components.removeAll();
        deploy();
    }

    static String script(String id, String text) {
        return "{id: '%s', type: 'JavaScriptFunction', parameters: {functionScript: %s}}"
                .formatted(id, TextNode.valueOf(text));
    }

    static String node(String id, String type, String parameters) {
        return "{id: '%s', type: '%s', parameters: {%s}}".formatted(id, type, parameters);
    }

    /** The result {@code y}. */
    JsonNode call(String name, String x) {
        return anyone.post("/functions/" + name, "{x: %s}", x).ok().at("/result/y");
    }

    List<RunSummary> runsOf(String name) {
        return backend.workflows()
                .history()
                .list(new RunQuery(Optional.of(SHEET + name), Optional.empty(), 0, Long.MAX_VALUE), 2000);
    }

    /** The newest run, once there are that many and all have ended. */
    RunDetail awaitRuns(String name, int count) throws InterruptedException {
        long id = await(() -> Optional.of(runsOf(name))
                        .filter(runs -> runs.size() >= count
                                && runs.stream().noneMatch(run -> run.status() == RunStatus.RUNNING)))
                .get(0)
                .id();
        return backend.workflows().history().get(id).orElseThrow();
    }
}

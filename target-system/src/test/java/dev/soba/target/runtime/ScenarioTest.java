package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.analysis.ProjectCheck;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Replacements;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.compile.AppCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Plays the scenario files through the real compiler and engine, in a JavaScript engine that has no DOM. */
class ScenarioTest {
    private static final Path SCENARIOS = Path.of("../runtime-core/src/test/resources/scenarios");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final AppCompiler COMPILER = new AppCompiler(Sketch.CATALOGUE);
    private static final Engine ENGINE =
            Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();

    @AfterAll
    static void closeEngine() {
        ENGINE.close();
    }

    @TestFactory
    List<DynamicTest> scenarios() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(SCENARIOS)) {
            for (Path file : files.sorted().toList()) {
                JSON.readTree(file.toFile())
                        .get("scenarios")
                        .forEach(scenario -> tests.add(
                                DynamicTest.dynamicTest(scenario.get("name").asText(), () -> play(scenario))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void play(JsonNode scenario) throws IOException {
        Project project = Sketch.project(scenario);
        play(scenario, project);
        if (scenario.has("replaceable")) {
            play(scenario, withReplacements(project, scenario.get("replaceable")));
        }
    }

    private static Project withReplacements(Project project, JsonNode expected) {
        ProjectPorts ports = new ProjectPorts(Sketch.CATALOGUE, project);
        Map<String, Edit> edits = new HashMap<>();
        for (Component component : project.components()) {
            component
                    .graph()
                    .nodes()
                    .forEach(node -> Replacements.of(ports, component, node)
                            .ifPresent(found -> edits.put(node.id(), found.edit())));
        }
        assertThat(edits.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        expected.valueStream().map(JsonNode::asText).toList());
        return new Batch("Replace", List.copyOf(edits.values())).applyTo(project);
    }

    private static void play(JsonNode scenario, Project project) throws IOException {
        assertThat(ProjectCheck.problemsOf(new ProjectPorts(Sketch.CATALOGUE, project), path -> false))
                .isEmpty();
        try (Context context = Context.newBuilder("js").engine(ENGINE).build()) {
            context.eval("js", COMPILER.compile(project).script(new Symbol("test/scenario", "start")));
            for (JsonNode step : scenario.get("steps")) {
                context.eval("js", "play").execute(step.toString());
                JsonNode seen = JSON.readTree(context.eval("js", "seen()").asString());
                String place = scenario.get("name") + " at " + step;
                if (step.has("expect")) {
                    assertThat((Object) seen).as(place).isEqualTo(step.get("expect"));
                }
                step.path("expectLast")
                        .forEachEntry((output, last) -> assertThat((Object)
                                        seen.path(output).path(seen.path(output).size() - 1))
                                .as(place)
                                .isEqualTo(last));
            }
        }
    }
}

package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.workflow.nodes.Behaviours;
import dev.soba.backend.workflow.script.ScriptEngine;
import dev.soba.backend.workflow.script.ScriptSession;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.engine.Host;
import dev.soba.core.engine.Instance;
import dev.soba.core.engine.Program;
import dev.soba.core.engine.Run;
import dev.soba.core.engine.Trace;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Values;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Plays the browser runtime's scenario files on the JVM engine, as far as workflows have their node types. */
class ServerScenarioTest {
    private static final Path SCENARIOS = Path.of("../runtime-core/src/test/resources/scenarios");
    private static final ScriptEngine SCRIPTS = new ScriptEngine();
    private static final int FRAME_MILLISECONDS = 10;

    @AfterAll
    static void closeEngine() {
        SCRIPTS.close();
    }

    @Test
    void everyTypeThatIsOfferedForWorkflowsHasABehaviour() {
        assertThat(Sketch.CATALOGUE.types().stream()
                        .filter(type -> type.is(NodeType.Trait.RUNS_ON_SERVER))
                        .map(NodeType::name))
                .containsExactlyInAnyOrderElementsOf(Behaviours.all().keySet());
    }

    @TestFactory
    List<DynamicTest> scenarios() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(SCENARIOS)) {
            for (Path file : files.sorted().toList()) {
                for (JsonNode scenario : json(Files.readString(file)).get("scenarios")) {
                    Project project = Sketch.project(scenario);
                    boolean fits = project.components().stream()
                            .flatMap(component -> component.graph().nodes().stream())
                            .allMatch(node ->
                                    node.isInstance() || Behaviours.all().containsKey(node.type()));
                    if (fits) {
                        tests.add(DynamicTest.dynamicTest(
                                scenario.get("name").asText(), () -> new Player(project).play(scenario)));
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static final class Player implements Host {
        private final Run run;
        private final ScriptSession scripts;
        private final Map<Runnable, Long> timers = new LinkedHashMap<>();
        private Map<String, List<Object>> seen = new HashMap<>();
        private long now;

        Player(Project project) {
            run = new Run(
                    Program.compile(new ProjectPorts(Sketch.CATALOGUE, project), component -> true, Behaviours.all()),
                    this,
                    new Trace(true, text -> text));
            scripts = new ScriptSession(SCRIPTS, run);
        }

        void play(JsonNode scenario) {
            Instance root = run.startOpen("/Main", failure -> note(failure.message()));
            root.onOutput(this::note);
            for (JsonNode step : scenario.get("steps")) {
                for (JsonNode entry : step.path("send")) {
                    List<Object> parts = entry.isTextual()
                            ? List.of(entry.asText(), true, false)
                            : Values.list(JsonValues.read(entry)).orElseThrow();
                    parts.subList(1, parts.size())
                            .forEach(value -> root.push(parts.get(0).toString(), value));
                }
                for (int frames = 0;
                        step.has("frames") ? frames < step.get("frames").asInt() : run.isBusy() || !timers.isEmpty();
                        frames++) {
                    assertThat(frames).isLessThan(1000);
                    tick();
                }
                JsonNode outputs = shown(seen);
                seen = new HashMap<>();
                if (step.has("expect")) {
                    assertThat((Object) outputs).as("%s", step).isEqualTo(step.get("expect"));
                }
                step.path("expectLast")
                        .forEachEntry((output, last) -> assertThat((Object) outputs.path(output)
                                        .path(outputs.path(output).size() - 1))
                                .as("%s", step)
                                .isEqualTo(last));
            }
            scripts.close();
        }

        /** An Object is shown as its properties, without the id that it may have been given at random. */
        private static JsonNode shown(Object value) {
            return JsonValues.write(
                    value,
                    special -> special instanceof Model model ? Optional.of(shown(model.data())) : Optional.empty());
        }

        /** The browser's compiler reports a syntax error, so no scenario sees it. */
        private void note(String error) {
            if (!error.contains("syntax error")) {
                note("(error)", error);
            }
        }

        private void note(String output, Object value) {
            seen.computeIfAbsent(output, first -> new ArrayList<>()).add(value);
        }

        private void tick() {
            now += FRAME_MILLISECONDS;
            for (Runnable timer : List.copyOf(timers.keySet())) {
                if (timers.getOrDefault(timer, Long.MAX_VALUE) <= now) {
                    timers.remove(timer);
                    timer.run();
                }
            }
            run.frame();
        }

        @Override
        public void post(Runnable action) {
            timers.put(action, now);
        }

        @Override
        public Runnable after(Duration delay, Runnable action) {
            timers.put(action, now + delay.toMillis());
            return () -> timers.remove(action);
        }

        @Override
        public Clock clock() {
            return Clock.systemUTC();
        }

        @Override
        public String describe(Throwable failure) {
            return scripts.describe(failure).orElseThrow(() -> new AssertionError(failure));
        }

        @Override
        public <T> T service(Class<T> kind) {
            return kind.cast(scripts);
        }
    }
}

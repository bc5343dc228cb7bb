package dev.soba.backend.workflow.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.soba.backend.history.History;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.workflow.services.Answer;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.Secrets;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.engine.Trace;
import dev.soba.core.engine.values.Excerpt;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.project.Component;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers what the history keeps of one run, with secrets hidden. */
final class Journal {
    private static final Logger LOG = LoggerFactory.getLogger("workflow");
    private static final int MOST_LINES = 200;
    private static final int LONGEST_LINE = 2000;
    private static final Pattern CREDENTIAL =
            Pattern.compile("(?i).*(authorization|cookie|token|api-?key|master-?key|secret|password).*");
    private static final int SHORTEST_CREDENTIAL = 4;

    final boolean on;
    final Trace trace;
    private final long id;
    private final Launch launch;
    private final Secrets secrets;
    private final List<String> hidden = new CopyOnWriteArrayList<>();
    private final List<RunDetail.LogLine> lines = new ArrayList<>();

    Journal(History history, Launch launch, Secrets secrets) {
        on = history.isOn();
        id = history.newId();
        this.launch = launch;
        this.secrets = secrets;
        trace = new Trace(on, this::mask);
        if (on) {
            Stream.of(Launch.HEADERS, Launch.PARAMETERS, "query")
                    .forEach(part -> launch.input().path(part).forEachEntry((name, value) -> {
                        if (value.asText().length() >= SHORTEST_CREDENTIAL
                                && CREDENTIAL.matcher(name).matches()) {
                            hide(value.asText());
                        }
                    }));
        }
    }

    long id() {
        return id;
    }

    void hide(String text) {
        hidden.add(text);
    }

    String mask(String text) {
        String masked = secrets.mask(text);
        for (String credential : hidden) {
            masked = masked.replace(credential, Secrets.MASK);
        }
        return masked;
    }

    void log(Duration time, String level, String node, String text) {
        if (lines.size() <= MOST_LINES) {
            String line = lines.size() == MOST_LINES ? "Further lines are left out." : shortened(text);
            lines.add(new RunDetail.LogLine(time, level, node, line));
            LOG.info(
                    "{}, {}: {}", Component.workflowName(launch.component()), node, line.replaceAll("\\p{Cntrl}", " "));
        }
    }

    private String shortened(String text) {
        String masked = mask(text);
        return masked.length() > LONGEST_LINE ? masked.substring(0, LONGEST_LINE) + "…" : masked;
    }

    RunSummary summary(RunStatus status, Duration duration, String error) {
        return new RunSummary(id, launch.component(), launch.kind(), status, duration, shortened(error));
    }

    /** Safe from any thread, as it leaves the steps out. */
    RunDetail started() {
        return detail(
                summary(RunStatus.RUNNING, Duration.ZERO, ""), MissingNode.getInstance(), List.of(), 0, List.of());
    }

    RunDetail ended(RunSummary summary, Answer answer, int stepCount) {
        JsonNode told = launch.awaited()
                ? new Excerpt(Trace.LARGEST_STEP, this::mask)
                        .of(JsonValues.read(answer.body().isMissingNode() ? answer.toJson() : answer.body()))
                : MissingNode.getInstance();
        return detail(summary, told, trace.steps(), stepCount, List.copyOf(lines));
    }

    private RunDetail detail(
            RunSummary summary, JsonNode answer, List<StepRecord> steps, int stepCount, List<RunDetail.LogLine> log) {
        Excerpt excerpt = new Excerpt(Trace.LARGEST_STEP, this::mask);
        JsonNode input = excerpt.of(JsonValues.read(launch.input()));
        boolean hidesData =
                !hidden.isEmpty() && input.path(Launch.PARAMETERS).toString().contains(Secrets.MASK);
        return new RunDetail(
                summary, launch.triggerNode(), input, excerpt.isWhole() && !hidesData, answer, steps, stepCount, log);
    }
}

package dev.soba.backend.history;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.engine.StepRecord;
import java.time.Duration;
import java.util.List;

/**
 * All that is known of a run.
 *
 * @param triggerNode the id of the node that started it
 * @param input what that node was given
 * @param isInputWhole whether nothing of that was cut or hidden, so that the run can be repeated
 * @param answer what the caller got, or a missing node
 * @param stepCount also counts the steps that were not kept
 */
public record RunDetail(
        RunSummary summary,
        String triggerNode,
        JsonNode input,
        boolean isInputWhole,
        JsonNode answer,
        List<StepRecord> steps,
        int stepCount,
        List<LogLine> log) {
    /** What a script wrote to the console. The level is info, warning or error. */
    public record LogLine(Duration time, String level, String node, String text) {}
}

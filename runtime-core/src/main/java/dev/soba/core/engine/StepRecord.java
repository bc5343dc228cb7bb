package dev.soba.core.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;

/**
 * A step of a run that has ended.
 *
 * @param path the ids of the component instances around the node, from the workflow inward
 * @param start since the start of the run
 * @param signals the signal outputs that it fired
 * @param error empty if there was none
 */
public record StepRecord(
        String component,
        List<String> path,
        String nodeId,
        String type,
        String label,
        Step.Status status,
        Duration start,
        Duration duration,
        JsonNode inputs,
        JsonNode outputs,
        List<String> signals,
        String error) {}

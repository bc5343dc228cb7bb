package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.history.TriggerKind;
import java.util.Optional;

/**
 * The start of one run.
 *
 * @param triggerNode the id of the node that fires
 * @param input what that node is given, in the form of its kind
 * @param depth how many runs have caused each other before this one
 * @param awaited whether a caller waits for a Response
 */
public record Launch(
        String component, String triggerNode, TriggerKind kind, JsonNode input, int depth, boolean awaited) {
    public static final String USER_ID = "userId";
    public static final String HEADERS = "headers";
    public static final String PARAMETERS = "params";

    public Optional<String> userId() {
        return Optional.ofNullable(input.path(USER_ID).textValue());
    }
}

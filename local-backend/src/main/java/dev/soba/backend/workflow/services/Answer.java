package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;

/**
 * What a run tells its caller.
 *
 * @param body what a webhook's caller gets in place of {@code {result}}, or a missing node
 * @param error empty for a success
 */
public record Answer(int status, JsonNode result, JsonNode body, String error) {
    public static final int FAILED = 400;
    public static final int TIMED_OUT = 504;
    public static final int UNAVAILABLE = 503;
    public static final int BROKEN = 500;

    public static Answer empty(int status) {
        return new Answer(status, JsonNodeFactory.instance.objectNode(), MissingNode.getInstance(), "");
    }

    public static Answer failure(int status, String error) {
        return new Answer(status, MissingNode.getInstance(), MissingNode.getInstance(), error);
    }

    public boolean isFailure() {
        return !error.isEmpty();
    }

    /** In the form of the Parse protocol. */
    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        return isFailure()
                ? json.put("error", error).put("code", Reason.FUNCTION_FAILED.code())
                : json.set("result", result);
    }
}

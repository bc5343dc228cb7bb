package dev.soba.core.engine;

import java.util.Map;

/**
 * What went wrong, and where.
 *
 * @param nodeId empty if the cause is no node's, as is {@code label}
 */
public record Failure(String message, String component, String nodeId, String label) {
    public static Failure ofRun(String message) {
        return new Failure(message, "", "", "");
    }

    /** As the Error outputs give it. */
    public Map<String, Object> toValue() {
        return Map.of("message", message, "node", label);
    }
}

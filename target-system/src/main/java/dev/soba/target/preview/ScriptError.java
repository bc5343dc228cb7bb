package dev.soba.target.preview;

/** A node that failed while the app ran in a preview. */
public record ScriptError(String component, String nodeId, String message) {}

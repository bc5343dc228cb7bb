package dev.soba.core.lineage;

/** A node of the project. */
public record Place(String component, String nodeId) {}

package dev.soba.core.engine.values;

/** JavaScript's two ways to have no value. */
public enum Nothing {
    UNDEFINED,
    NULL
}

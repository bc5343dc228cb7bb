package dev.soba.core.engine.values;

/** An object that a script made. It travels by reference, so that the script's later changes to it are seen. */
public interface Foreign {
    /** Its present content, one level deep: a list, a map or bytes, or what its {@code toJSON} gives. */
    Object open();
}

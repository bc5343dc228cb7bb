package dev.soba.backend.store;

/** What a store is opened for. A write is all or nothing, and outlasts the process, in each. */
public enum Workload {
    /** Reads go on beside a write. */
    MIXED,
    /** One large write, which is faster because nothing may read meanwhile. */
    BULK
}

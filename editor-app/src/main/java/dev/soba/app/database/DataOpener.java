package dev.soba.app.database;

/** Shows a backend's tables and records in the whole window. */
public interface DataOpener {
    /** Starts at this table, or at the first if there is none of that name. */
    void open(BackendViewModel backend, String table);

    default void open(BackendViewModel backend) {
        open(backend, "");
    }
}

package dev.soba.backend.settings;

/** Where a backend's settings are kept. */
public interface Settings {
    /** Cheap enough for every request. */
    BackendSettings get();

    void set(BackendSettings changed);
}

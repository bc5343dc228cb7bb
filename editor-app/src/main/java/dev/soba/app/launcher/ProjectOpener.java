package dev.soba.app.launcher;

import java.nio.file.Path;

/** The ways in which the launcher can have a project opened. Each takes its folder or its file. */
public interface ProjectOpener {
    void open(Path project);

    void openReadOnly(Path project);

    /** Copies the project's folder to a new one beside it, and opens that. */
    void openCopy(Path project);
}

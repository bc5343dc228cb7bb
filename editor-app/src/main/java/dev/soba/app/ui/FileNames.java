package dev.soba.app.ui;

/** Suggests names for files and folders. */
public final class FileNames {
    private FileNames() {}

    /** A name without what some file system forbids. */
    public static String of(String name) {
        String cleaned = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", " ").replaceAll("^[ .]+|[ .]+$", "");
        return cleaned.isEmpty() ? "Untitled" : cleaned;
    }
}

package dev.soba.core.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts file failures into words. The JDK's own message is often the bare path. */
public final class FileErrors {
    private FileErrors() {}

    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "You do not have permission to use " + denied.getFile() + ".";
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist.";
        }
        if (failure instanceof FileAlreadyExistsException existing) {
            return "A file is in the way at " + existing.getFile() + ".";
        }
        if (failure instanceof NotDirectoryException file) {
            return file.getFile() + " is not a folder.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), "The file could not be read or written.");
    }
}

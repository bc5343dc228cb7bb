package dev.soba.target.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Changes to files that are taken back unless they are committed. */
final class Transaction implements AutoCloseable {
    private interface Step {
        void run() throws IOException;
    }

    private final Deque<Step> undo = new ArrayDeque<>();
    private final List<Path> scratch = new ArrayList<>();

    void createFolders(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolders(folder.getParent());
            Files.createDirectory(folder);
            undo.push(() -> Files.delete(folder));
        }
    }

    /** A free, hidden name in a folder. What is left under it goes when the transaction ends. */
    Path scratchFile(Path folder) {
        Path file = folder.resolve(".soba-" + UUID.randomUUID() + ".tmp");
        scratch.add(file);
        undo.push(() -> Files.deleteIfExists(file));
        return file;
    }

    /** Deletes a file, in a way that can be taken back. */
    void remove(Path file, Path scratchFolder) throws IOException {
        move(file, scratchFile(scratchFolder));
    }

    void move(Path from, Path to) throws IOException {
        createFolders(to.getParent());
        Files.move(from, to);
        undo.push(() -> Files.move(to, from));
    }

    void commit() throws IOException {
        undo.clear();
        for (Path file : scratch) {
            Files.deleteIfExists(file);
        }
    }

    @Override
    public void close() throws IOException {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }
}

package dev.soba.app.canvas;

import dev.soba.core.edit.Clipping;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Carries copied nodes as text, so that they reach other windows, and brings their images and fonts along. */
final class NodeClipboard {
    private static final String SOURCE = "copiedFrom";

    private NodeClipboard() {}

    static String toText(Clipping clipping, Path projectFolder) {
        Project content = clipping.content();
        Project located = content.withExtras(content.extras().with(SOURCE, projectFolder.toString()));
        return new String(ProjectCodec.encode(located), StandardCharsets.UTF_8);
    }

    static Optional<Clipping> fromText(String text) {
        try {
            return Clipping.from(ProjectCodec.decode(text.getBytes(StandardCharsets.UTF_8)));
        } catch (UnreadableProjectException otherText) {
            return Optional.empty();
        }
    }

    /** Copies the files that the nodes name and that the project lacks, and tells how many. */
    static int copyAssets(Clipping clipping, ProjectAssets destination) throws IOException {
        Path folder = sourceOf(clipping).orElse(destination.folder());
        if (folder.equals(destination.folder())) {
            return 0;
        }
        int copied = 0;
        Set<String> named = clipping.texts();
        ProjectAssets source = new ProjectAssets(folder);
        for (String name : source.list()) {
            if (named.contains(name) && !destination.exists(name)) {
                destination.add(name, folder.resolve(name));
                copied++;
            }
        }
        return copied;
    }

    private static Optional<Path> sourceOf(Clipping clipping) {
        try {
            return clipping.content()
                    .extras()
                    .text(SOURCE)
                    .map(Path::of)
                    .filter(folder -> Files.isRegularFile(folder.resolve(ProjectFile.NAME)));
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }
}

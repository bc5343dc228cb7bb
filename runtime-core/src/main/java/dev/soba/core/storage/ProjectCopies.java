package dev.soba.core.storage;

import dev.soba.core.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies a project, so that it can be tried without touching the original. */
public final class ProjectCopies {
    private ProjectCopies() {}

    /**
     * Copies the project and its assets to a new folder beside it, or into {@code fallback} if nothing can be written
     * there. The copy is writable even if the original is not.
     */
    public static Path copy(ProjectFile original, Path fallback) throws IOException {
        Project project = original.read();
        Path source = original.folder();
        Path parent =
                source.getParent() != null && Files.isWritable(source.getParent()) ? source.getParent() : fallback;
        String suffix = " copy";
        for (int number = 2; Files.exists(parent.resolve(source.getFileName() + suffix)); number++) {
            suffix = " copy " + number;
        }
        Path folder = parent.resolve(source.getFileName() + suffix);
        ProjectAssets destination = new ProjectAssets(folder);
        for (String asset : new ProjectAssets(source).list()) {
            destination.add(asset, source.resolve(asset));
        }
        // Written last, so that a copy which broke off is not taken for a project.
        AtomicFiles.write(
                folder.resolve(ProjectFile.NAME), ProjectCodec.encode(project.withName(project.name() + suffix)));
        return folder;
    }
}

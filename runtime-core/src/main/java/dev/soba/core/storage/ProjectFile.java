package dev.soba.core.storage;

import dev.soba.core.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project's file on disk. It only ever overwrites content that it has read or written itself. */
public final class ProjectFile {
    public static final String NAME = "project.json";

    static final int LARGEST_FILE = 100 * 1024 * 1024;

    private final Path path;
    private final Backups backups;
    private byte @Nullable [] known;

    private ProjectFile(Path path, SobaHome home) {
        this.path = path;
        this.backups = new Backups(home.folderFor("backups", folder()));
    }

    /** Takes a project's folder or its {@code project.json}, neither of which has to exist yet. */
    public static ProjectFile at(Path folderOrFile, SobaHome home) {
        Path given = folderOrFile.toAbsolutePath().normalize();
        boolean isFile = Files.isRegularFile(given) || (given.endsWith(NAME) && !Files.isDirectory(given));
        return new ProjectFile(isFile ? given : given.resolve(NAME), home);
    }

    public Path path() {
        return path;
    }

    public Path folder() {
        return Objects.requireNonNull(path.getParent());
    }

    /** Reads the project. If that throws {@link UnreadableProjectException}, the {@link #backup()} may help. */
    public synchronized Project read() throws IOException {
        byte[] content = content()
                .orElseThrow(() -> new IOException(
                        Files.isDirectory(folder())
                                ? "There is no " + NAME + " in " + folder() + ", so it is not a project."
                                : "There is no project at " + folder() + ": the folder does not exist."));
        try {
            Project project = ProjectCodec.decode(content);
            known = content;
            return project;
        } catch (UnreadableProjectException damage) {
            throw new UnreadableProjectException(path + ", " + damage.getMessage());
        }
    }

    /** Saves, or throws {@link ChangedOnDiskException} if the file is not as it was last read or saved. */
    public synchronized void save(Project project) throws IOException {
        Optional<byte[]> present = content();
        if (present.isPresent() && !Arrays.equals(present.get(), known)) {
            throw new ChangedOnDiskException(path);
        }
        write(project, present);
    }

    /** Saves over whatever another program wrote. That goes to the backups first. */
    public synchronized void overwrite(Project project) throws IOException {
        write(project, content());
    }

    /** Whether another program has changed the file since it was last read or saved. */
    public synchronized boolean isChangedOnDisk() throws IOException {
        return content().filter(present -> !Arrays.equals(present, known)).isPresent();
    }

    /** The copy of the last save. */
    public Optional<Path> backup() {
        return backups.latest();
    }

    /** Puts the last save back. The file that it replaces goes to the backups. */
    public synchronized Project restoreBackup() throws IOException {
        Path backup = backup().orElseThrow(() -> new IOException("There is no backup of " + path + "."));
        Project project = ProjectCodec.decode(Files.readAllBytes(backup));
        overwrite(project);
        return project;
    }

    private void write(Project project, Optional<byte[]> present) throws IOException {
        if (project.isFromNewerVersion()) {
            throw new IOException("%s has format version %s and this Soba knows up to %d, so it is read-only."
                    .formatted(path, project.extras().get("version").asText(), Project.FORMAT_VERSION));
        }
        byte[] content = ProjectCodec.encode(project);
        backups.keep(present, content);
        if (present.isEmpty() || !Arrays.equals(present.get(), content)) {
            AtomicFiles.write(path, content);
        }
        known = content;
    }

    private Optional<byte[]> content() throws IOException {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        if (Files.size(path) > LARGEST_FILE) {
            throw new IOException("%s is larger than the limit of %d MB.".formatted(path, LARGEST_FILE >> 20));
        }
        return Optional.of(Files.readAllBytes(path));
    }
}

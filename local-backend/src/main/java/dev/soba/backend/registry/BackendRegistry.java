package dev.soba.backend.registry;

import dev.soba.backend.Backend;
import dev.soba.backend.sqlite.SqliteStore;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user's backends: every folder in {@code $SOBA_HOME/backends}, named by its id. Safe to use from any thread. */
public final class BackendRegistry {
    private static final String FOLDER = "backends";
    private static final Pattern ID = Pattern.compile("[\\w-]([\\w.-]{0,98}[\\w-])?");

    private final SobaHome home;

    public BackendRegistry(SobaHome home) {
        this.home = home;
    }

    /** The backend that a project names, or else the one that is the project's own. */
    public String idFor(Project project, Path projectFolder) {
        return project.extras()
                .fields(BackendLink.KEY)
                .text("id")
                .filter(id -> !id.isBlank())
                .orElseGet(() ->
                        String.valueOf(home.folderFor(FOLDER, projectFolder).getFileName()));
    }

    /** The data folder, which need not exist yet. An id comes from a project file, so it is not trusted. */
    public Path folderOf(String id) throws IOException {
        if (!ID.matcher(id).matches()) {
            throw new IOException(
                    "“%s” cannot be the id of a backend. An id has up to 100 letters, digits, dashes and underscores. Attach another backend, or correct backend.id in project.json."
                            .formatted(id));
        }
        return root().resolve(id);
    }

    /** The data folder of an entry that this registry gave. */
    public Path folderOf(BackendEntry entry) {
        return root().resolve(entry.id());
    }

    /** The newest comes first. */
    public synchronized List<BackendEntry> all() throws IOException {
        List<BackendEntry> entries = new ArrayList<>();
        if (Files.isDirectory(root())) {
            try (DirectoryStream<Path> folders = Files.newDirectoryStream(root(), Files::isDirectory)) {
                for (Path folder : folders) {
                    if (ID.matcher(String.valueOf(folder.getFileName())).matches()) {
                        entries.add(new ConfigFile(folder).read());
                    }
                }
            }
        }
        entries.sort(Comparator.comparing(BackendEntry::created).reversed().thenComparing(BackendEntry::id));
        return entries;
    }

    public BackendEntry create(String name) throws IOException {
        return create(UUID.randomUUID().toString(), name);
    }

    /** Gives it a port that no other backend asks for. */
    public synchronized BackendEntry create(String id, String name) throws IOException {
        Set<Integer> asked = all().stream().map(BackendEntry::port).collect(Collectors.toSet());
        int port = Backend.DEFAULT_PORT + 1; // The default is for the backends that projects get by themselves.
        while (asked.contains(port)) {
            port++;
        }
        return register(new BackendEntry(id, name, Instant.now(), port, List.of()));
    }

    /** The entry that has this id already, or else the given one, which is then stored. */
    public synchronized BackendEntry register(BackendEntry entry) throws IOException {
        ConfigFile config = new ConfigFile(folderOf(entry.id()));
        if (!config.exists()) {
            config.write(entry);
        }
        return config.read();
    }

    public synchronized void rename(String id, String name) throws IOException {
        ConfigFile config = new ConfigFile(folderOf(id));
        config.write(config.read().withName(name));
    }

    /** Notes which backend a project uses now, if any. */
    public synchronized void noteUse(Path projectFolder, Optional<String> id) throws IOException {
        for (BackendEntry entry : all()) {
            BackendEntry noted = entry.withProject(projectFolder.toString(), id.equals(Optional.of(entry.id())));
            if (!noted.equals(entry)) {
                new ConfigFile(folderOf(entry.id())).write(noted);
            }
        }
    }

    /** Removes the records, files and backups, unless some process serves them. Links are removed, not followed. */
    public synchronized void delete(String id) throws IOException {
        Path folder = folderOf(id);
        if (Files.exists(folder)) {
            SqliteStore.requireUnused(folder);
            try (Stream<Path> content = Files.walk(folder)) {
                for (Path path : content.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private Path root() {
        return home.folder().resolve(FOLDER);
    }
}

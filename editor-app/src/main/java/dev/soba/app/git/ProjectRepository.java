package dev.soba.app.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryBuilder;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** The repository that holds a project: in the project's folder, or in one above it. It is open only during each piece of work. */
public final class ProjectRepository {
    static final Project NOTHING = new Project(List.of(), Fields.EMPTY);

    private static final String IGNORE_HEADING = "# Soba: databases and secrets stay out of version control";
    private static final String IGNORED = IGNORE_HEADING + "\n" + """
            *.db
            *.db-*
            *.sqlite
            *.sqlite3
            **/backups/*.zip
            admin-key
            secrets.json
            .env
            .env.*
            *.pem
            *.p12
            *.jks
            *.keystore

            # What programs leave behind
            .*.tmp
            project-tmp*.json
            node_modules/
            .DS_Store
            Thumbs.db
            desktop.ini
            """;

    final Catalogue catalogue;
    final Path root;
    /** The way from the root to the project: empty, or a path that ends in a slash. */
    final String prefix;

    interface Work<T> {
        T in(Git git) throws IOException, GitAPIException;
    }

    private ProjectRepository(Catalogue catalogue, Path root, Path folder) {
        this.catalogue = catalogue;
        this.root = root;
        prefix = root.equals(folder) ? "" : root.relativize(folder).toString().replace('\\', '/') + "/";
    }

    /** A repository further up counts only if it knows the project, since a home folder can be one. */
    public static Optional<ProjectRepository> of(Catalogue catalogue, Path folder) throws IOException {
        Optional<ProjectRepository> nearest = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(Constants.DOT_GIT)))
                .findFirst()
                .map(root -> new ProjectRepository(catalogue, root, folder));
        if (nearest.isEmpty() || nearest.get().prefix.isEmpty()) {
            return nearest;
        }
        String projectPath = nearest.get().projectPath();
        return nearest.get().with(git -> git.getRepository().readDirCache().findEntry(projectPath) >= 0)
                ? nearest
                : Optional.empty();
    }

    /** Makes a repository with nothing committed yet. */
    public static ProjectRepository start(Catalogue catalogue, Path folder) throws IOException {
        return GitFailures.explained(() -> {
            if (Files.exists(folder.resolve(Constants.DOT_GIT))) {
                throw GitFailures.damaged("it is there, but holds no repository");
            }
            Git.init()
                    .setDirectory(folder.toFile())
                    .setInitialBranch("main")
                    .call()
                    .close();
            return new ProjectRepository(catalogue, folder, folder);
        });
    }

    public WorkingCopy workingCopy() {
        return new WorkingCopy(this);
    }

    public Log log() {
        return new Log(this);
    }

    public Branches branches() {
        return new Branches(this);
    }

    public Merging merging() {
        return new Merging(this);
    }

    public Remote remote() {
        return new Remote(this);
    }

    public void setAuthor(String name, String email) throws IOException {
        configure(config -> {
            config.setString("user", null, "name", name);
            config.setString("user", null, "email", email);
        });
    }

    /** Has command-line git merge the project file with a program that works as {@code soba} does. It holds for this computer only. */
    public void registerDriver(List<String> program) throws IOException {
        String quoted = program.stream()
                .map(word -> "'" + word.replace("'", "'\\''").replace("%", "%%") + "'")
                .collect(Collectors.joining(" "));
        configure(config -> {
            config.setString("merge", "soba", "name", "Soba's merge of project files");
            config.setString("merge", "soba", "driver", quoted + " merge %O %A %B");
        });
        String rule = ProjectFile.NAME + " merge=soba";
        addUnlessThere(
                with(git -> git.getRepository().getCommonDirectory().toPath().resolve("info/attributes")),
                rule,
                rule + "\n");
    }

    void configure(Consumer<StoredConfig> change) throws IOException {
        with(git -> {
            StoredConfig config = git.getRepository().getConfig();
            change.accept(config);
            config.save();
            return config;
        });
    }

    public void ensureIgnored() throws IOException {
        addUnlessThere(root.resolve(prefix + Constants.DOT_GIT_IGNORE), IGNORE_HEADING, IGNORED);
    }

    String projectPath() {
        return prefix + ProjectFile.NAME;
    }

    <T> T with(Work<T> work) throws IOException {
        return GitFailures.explained(() -> {
            try (Repository repository = open()) {
                return work.in(new Git(repository));
            }
        });
    }

    /** Empty before the project's first commit. */
    Project projectAt(Repository repository, @Nullable ObjectId commit) throws IOException {
        if (commit == null) {
            return NOTHING;
        }
        try (RevWalk commits = new RevWalk(repository);
                TreeWalk file = TreeWalk.forPath(repository, projectPath(), commits.parseTree(commit))) {
            return file == null
                    ? NOTHING
                    : ProjectCodec.decode(repository.open(file.getObjectId(0)).getCachedBytes(Integer.MAX_VALUE));
        } catch (UnreadableProjectException damage) {
            throw new Refusal("The project in commit %s cannot be read: %s"
                    .formatted(commit.abbreviate(7).name(), damage.getMessage()));
        }
    }

    private Repository open() throws IOException {
        Repository repository;
        try {
            repository = new RepositoryBuilder()
                    .setWorkTree(root.toFile())
                    .setMustExist(true)
                    .build();
        } catch (IllegalArgumentException | IOException unreadable) {
            throw GitFailures.damaged("it is not a whole repository");
        }
        try {
            if (repository.exactRef(Constants.HEAD) == null) {
                throw GitFailures.damaged("it names no branch");
            }
            repository.readDirCache();
            return repository;
        } catch (IOException unreadable) {
            repository.close();
            throw unreadable instanceof EOFException ? GitFailures.damaged("its index is cut off") : unreadable;
        }
    }

    private static void addUnlessThere(Path file, String mark, String lines) throws IOException {
        String present = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        if (!present.contains(mark)) {
            Files.createDirectories(file.getParent());
            Files.writeString(
                    file,
                    (present.isEmpty() ? "" : "\n") + lines,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }
}

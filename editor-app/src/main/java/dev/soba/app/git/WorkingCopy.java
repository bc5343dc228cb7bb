package dev.soba.app.git;

import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.core.merge.Conflict;
import dev.soba.core.storage.ProjectCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.StatusCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.UserConfig;

/** The project's folder, beside the last commit. */
public record WorkingCopy(ProjectRepository home) {
    /** GitHub refuses a larger one, and a commit is hard to take back. */
    private static final long LARGEST_FILE = 100L << 20;

    public Snapshot look() throws IOException {
        return home.with(git -> {
            Repository repository = git.getRepository();
            Status status = statusIn(git);
            Map<String, FileChange.Kind> files = changesIn(status);
            boolean isClean = files.isEmpty();
            files.remove(home.projectPath());
            boolean isLeftByGit = status.getConflicting().stream().anyMatch(path -> !path.equals(home.projectPath()));
            UserConfig user = repository.getConfig().get(UserConfig.KEY);
            Remote.Distance distance = Remote.distanceIn(repository);
            return new Snapshot(
                    Branches.currentIn(repository).orElse(""),
                    Branches.allIn(repository),
                    Remote.addressIn(repository),
                    distance.ahead(),
                    distance.behind(),
                    home.projectAt(repository, repository.resolve(Constants.HEAD)),
                    files.entrySet().stream()
                            .map(file -> new FileChange(file.getKey().substring(home.prefix.length()), file.getValue()))
                            .toList(),
                    isClean,
                    Merging.titleIn(repository),
                    isLeftByGit,
                    !user.isAuthorNameImplicit() && !user.isAuthorEmailImplicit());
        });
    }

    /** Commits all of the project's folder. During a merge, that ends it. */
    public Commit commit(String message) throws IOException {
        return home.with(git -> {
            Repository repository = git.getRepository();
            boolean isMerging = Merging.titleIn(repository).isPresent();
            if (!isMerging) {
                requireBranch(repository);
                home.ensureIgnored();
            }
            Path file = home.root.resolve(home.projectPath());
            if (Files.exists(file)
                    && !Conflict.allIn(ProjectCodec.decode(Files.readAllBytes(file)))
                            .isEmpty()) {
                throw new Refusal("The project still has conflicts. Choose Mine or Theirs for each of them first.");
            }
            for (String path : changesIn(statusIn(git)).keySet()) {
                if (home.root.resolve(path).toFile().length() > LARGEST_FILE) {
                    throw new Refusal(
                            "%s is larger than the limit of 100 MB. Move it out of the project, or name it in .gitignore."
                                    .formatted(path));
                }
            }
            String folder = home.prefix.isEmpty() ? "." : home.prefix.substring(0, home.prefix.length() - 1);
            git.add().addFilepattern(folder).call();
            git.add().addFilepattern(folder).setUpdate(true).call();
            CommitCommand commit = git.commit().setMessage(message).setSign(false);
            return Commit.of((isMerging || home.prefix.isEmpty() ? commit : commit.setOnly(folder)).call());
        });
    }

    /** Puts files of the project back as they were last committed. What they held is first copied into a folder. */
    public void discard(Collection<String> paths, Path keepIn) throws IOException {
        home.with(git -> {
            restore(git, paths.stream().map(path -> home.prefix + path).toList(), keepIn);
            return paths;
        });
    }

    void restore(Git git, Collection<String> paths, Path keepIn) throws IOException, GitAPIException {
        for (String path : paths) {
            Path file = home.root.resolve(path);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(keepIn.resolve(path).getParent());
                Files.copy(file, keepIn.resolve(path), StandardCopyOption.REPLACE_EXISTING);
            }
            git.reset().addPath(path).call();
        }
        DirCache index = git.getRepository().readDirCache();
        for (String path : paths) {
            if (index.findEntry(path) >= 0) {
                git.checkout().addPath(path).call();
            } else {
                Files.deleteIfExists(home.root.resolve(path));
            }
        }
    }

    /** For what replaces the folder's files. */
    void requireClean(Git git) throws IOException, GitAPIException {
        if (Merging.titleIn(git.getRepository()).isPresent()) {
            throw new Refusal("A merge is under way. Finish or abort it first.");
        }
        if (!changesIn(statusIn(git)).isEmpty()) {
            throw new Refusal("The project has changes that are not committed. Commit or discard them first.");
        }
    }

    static String requireBranch(Repository repository) throws IOException {
        if (repository.getRepositoryState() != RepositoryState.SAFE) {
            throw new Refusal("Git is in the middle of something else (%s). Finish that first."
                    .formatted(repository.getRepositoryState().getDescription()));
        }
        return Branches.currentIn(repository)
                .orElseThrow(() -> new Refusal("You are on no branch. Create one, or switch to one, first."));
    }

    Status statusIn(Git git) throws GitAPIException {
        StatusCommand status = git.status();
        return (home.prefix.isEmpty() ? status : status.addPath(home.prefix.substring(0, home.prefix.length() - 1)))
                .call();
    }

    private Map<String, FileChange.Kind> changesIn(Status status) {
        Map<String, FileChange.Kind> changes = new TreeMap<>();
        Stream.of(status.getModified(), status.getChanged(), status.getConflicting())
                .flatMap(Set::stream)
                .forEach(path -> changes.put(path, FileChange.Kind.CHANGED));
        Stream.of(status.getMissing(), status.getRemoved())
                .flatMap(Set::stream)
                .forEach(path -> changes.put(path, FileChange.Kind.REMOVED));
        Stream.of(status.getUntracked(), status.getAdded())
                .flatMap(Set::stream)
                .forEach(path -> changes.put(path, FileChange.Kind.ADDED));
        changes.keySet().removeIf(path -> !path.startsWith(home.prefix));
        return changes;
    }
}

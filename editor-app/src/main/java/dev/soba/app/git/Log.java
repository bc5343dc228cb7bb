package dev.soba.app.git;

import dev.soba.core.merge.ProjectDiff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.api.LogCommand;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;

/** The commits of the present branch. */
public record Log(ProjectRepository home) {
    /** What a commit changed, beside its first parent. */
    public record Content(Commit commit, ProjectDiff diff, List<FileChange> files) {}

    /** The newest first. */
    public List<Commit> latest(int count) throws IOException {
        return home.with(git -> {
            List<Commit> commits = new ArrayList<>();
            if (git.getRepository().resolve(Constants.HEAD) != null) {
                LogCommand log = git.log().setMaxCount(count);
                (home.prefix.isEmpty() ? log : log.addPath(home.prefix.substring(0, home.prefix.length() - 1)))
                        .call()
                        .forEach(commit -> commits.add(Commit.of(commit)));
            }
            return commits;
        });
    }

    public Content contentOf(Commit wanted) throws IOException {
        return home.with(git -> {
            Repository repository = git.getRepository();
            RevCommit commit = repository.parseCommit(ObjectId.fromString(wanted.id()));
            RevCommit parent = commit.getParentCount() == 0 ? null : repository.parseCommit(commit.getParent(0));
            try (TreeWalk trees = new TreeWalk(repository)) {
                trees.setRecursive(true);
                if (parent == null) {
                    trees.addTree(new EmptyTreeIterator());
                } else {
                    trees.addTree(parent.getTree());
                }
                trees.addTree(commit.getTree());
                List<FileChange> files = DiffEntry.scan(trees).stream()
                        .map(Log::changeOf)
                        .filter(file -> file.path().startsWith(home.prefix)
                                && !file.path().equals(home.projectPath()))
                        .map(file -> new FileChange(file.path().substring(home.prefix.length()), file.kind()))
                        .toList();
                return new Content(
                        wanted,
                        ProjectDiff.between(
                                home.catalogue, home.projectAt(repository, parent), home.projectAt(repository, commit)),
                        files);
            }
        });
    }

    private static FileChange changeOf(DiffEntry entry) {
        return switch (entry.getChangeType()) {
            case ADD, COPY -> new FileChange(entry.getNewPath(), FileChange.Kind.ADDED);
            case DELETE -> new FileChange(entry.getOldPath(), FileChange.Kind.REMOVED);
            case MODIFY, RENAME -> new FileChange(entry.getNewPath(), FileChange.Kind.CHANGED);
        };
    }
}

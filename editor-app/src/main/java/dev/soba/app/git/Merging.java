package dev.soba.app.git;

import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.app.git.Snapshot.Branch;
import dev.soba.app.git.TreeMerge.Blob;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.Side;
import dev.soba.core.merge.Sides;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.ResetCommand.ResetType;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheCheckout;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;

/** Merges a branch into the present one. A merge with conflicts stays under way, in git's own form, until it is committed or aborted. */
public record Merging(ProjectRepository home) {
    public enum Outcome {
        NOTHING_NEW,
        MERGED,
        CONFLICTS
    }

    public Outcome merge(Branch branch) throws IOException {
        return home.with(git -> merge(git, Branches.refOf(git.getRepository(), branch)));
    }

    /** Merges what the last fetch brought for the present branch. */
    public Outcome mergeFetched() throws IOException {
        return home.with(git ->
                merge(git, Remote.upstreamOf(git.getRepository(), WorkingCopy.requireBranch(git.getRepository()))));
    }

    /** Puts everything back as it was before the merge. What the files hold now is first copied into a folder. */
    public void abort(Path keepIn) throws IOException {
        home.with(git -> {
            Status all = git.status().call();
            Set<String> paths = new TreeSet<>(home.workingCopy().statusIn(git).getUncommittedChanges());
            Stream.of(all.getAdded(), all.getChanged(), all.getRemoved(), all.getConflicting())
                    .forEach(paths::addAll);
            home.workingCopy().restore(git, paths, keepIn);
            git.getRepository().writeMergeHeads(null);
            git.getRepository().writeMergeCommitMsg(null);
            return git.reset().setMode(ResetType.MIXED).call();
        });
    }

    /** Gives a file in conflict one side's content. */
    public void choose(Conflict conflict, Side side) throws IOException {
        home.with(git -> {
            // The record comes from a project file, which anyone can have written.
            String path = String.join("", conflict.path());
            Repository repository = git.getRepository();
            List<ObjectId> heads = new ArrayList<>(Objects.requireNonNullElse(repository.readMergeHeads(), List.of()));
            heads.add(repository.resolve(Constants.HEAD));
            List<Blob> known = new ArrayList<>();
            for (ObjectId head : heads) {
                Optional.ofNullable(
                                new TreeMerge(home, repository).filesOf(head).get(path))
                        .ifPresent(known::add);
            }
            Optional<Blob> chosen = known.stream()
                    .filter(blob ->
                            blob.id().name().equals(conflict.valueOf(side).asText()))
                    .findFirst();
            if (known.isEmpty() || (chosen.isEmpty() && !conflict.valueOf(side).isMissingNode())) {
                throw new Refusal("That version of “%s” is not in this merge.".formatted(path));
            }
            write(git, path, chosen);
            return path;
        });
    }

    /** Merges anew, from git's three stored versions, the project's files that command-line git has left in conflict. Says whether there were any. */
    public boolean takeOver() throws IOException {
        return home.with(git -> {
            Repository repository = git.getRepository();
            TreeMerge merge = new TreeMerge(home, repository);
            Sides<Map<String, Blob>> stages = unmergedIn(repository.readDirCache());
            if (stages.stream().allMatch(Map::isEmpty)) {
                return false;
            }
            byte[] present = Files.readAllBytes(home.root.resolve(home.projectPath()));
            if (isReadable(present)) {
                Blob settled = merge.store(present, FileMode.REGULAR_FILE);
                stages.stream().forEach(stage -> stage.put(home.projectPath(), settled));
            }
            Map<String, Blob> merged = merge.of(stages).files();
            for (String path : stages.stream()
                    .flatMap(stage -> stage.keySet().stream())
                    .distinct()
                    .toList()) {
                write(git, path, Optional.ofNullable(merged.get(path)));
            }
            return true;
        });
    }

    public boolean isLeftByGit() throws IOException {
        return home.with(
                git -> unmergedIn(git.getRepository().readDirCache()).mine().containsKey(home.projectPath()));
    }

    static Optional<String> titleIn(Repository repository) throws IOException {
        return repository.readMergeHeads() == null
                ? Optional.empty()
                : Optional.of(Objects.requireNonNullElse(repository.readMergeCommitMsg(), "")
                        .lines()
                        .findFirst()
                        .orElse("Merge"));
    }

    private Outcome merge(Git git, String ref) throws IOException, GitAPIException {
        Repository repository = git.getRepository();
        String branch = WorkingCopy.requireBranch(repository);
        home.workingCopy().requireClean(git);
        ObjectId mine = repository.resolve(Constants.HEAD);
        ObjectId theirs = repository.resolve(ref);
        if (theirs == null || Branches.count(repository, theirs, List.of(mine)) == 0) {
            return Outcome.NOTHING_NEW;
        }
        Status status = git.status().call();
        if (!Stream.of(status.getAdded(), status.getChanged(), status.getRemoved())
                .allMatch(Set::isEmpty)) {
            throw new Refusal(
                    "Other files in the repository are staged, and would become part of the merge. Commit them first.");
        }
        TreeMerge merge = new TreeMerge(home, repository);
        TreeMerge.Result result = merge.of(mine, theirs);
        if (Branches.count(repository, mine, List.of(theirs)) == 0) {
            if (!git.merge().include(theirs).call().getMergeStatus().isSuccessful()) {
                throw new Refusal("That would overwrite work that is not committed. Nothing was changed.");
            }
            return Outcome.MERGED;
        }
        ObjectId tree = merge.treeOf(result.files());
        DirCacheCheckout checkout = new DirCacheCheckout(
                repository, repository.parseCommit(mine).getTree(), repository.lockDirCache(), tree);
        checkout.setFailOnConflict(true);
        checkout.checkout();
        String title = "Merge %s into %s".formatted(Repository.shortenRefName(ref), branch);
        repository.writeMergeHeads(List.of(theirs));
        repository.writeMergeCommitMsg(title);
        if (result.hasConflicts()) {
            return Outcome.CONFLICTS;
        }
        git.commit().setMessage(title).setSign(false).call();
        return Outcome.MERGED;
    }

    private Sides<Map<String, Blob>> unmergedIn(DirCache index) {
        Sides<Map<String, Blob>> stages = new Sides<>(new HashMap<>(), new HashMap<>(), new HashMap<>());
        for (DirCacheEntry entry : index.getEntriesWithin(home.prefix)) {
            if (!entry.isMerged()) {
                List.of(stages.base(), stages.mine(), stages.theirs())
                        .get(entry.getStage() - 1)
                        .put(entry.getPathString(), new Blob(entry.getObjectId(), entry.getFileMode()));
            }
        }
        return stages;
    }

    private void write(Git git, String path, Optional<Blob> content) throws IOException, GitAPIException {
        Path file = home.root.resolve(path);
        if (content.isEmpty()) {
            git.rm().addFilepattern(path).call();
            return;
        }
        if (Files.isSymbolicLink(file)
                || FileMode.SYMLINK.equals(content.get().mode().getBits())) {
            throw new Refusal("“%s” is a link. Settle it with command-line git, or abort the merge.".formatted(path));
        }
        AtomicFiles.write(file, git.getRepository().open(content.get().id()).getCachedBytes(Integer.MAX_VALUE));
        git.add().addFilepattern(path).call();
    }

    private static boolean isReadable(byte[] content) {
        try {
            ProjectCodec.decode(content);
            return true;
        } catch (UnreadableProjectException holdsMarkers) {
            return false;
        }
    }
}

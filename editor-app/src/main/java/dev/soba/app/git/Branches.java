package dev.soba.app.git;

import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.app.git.Snapshot.Branch;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.api.CreateBranchCommand.SetupUpstreamMode;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** Makes, switches and deletes branches. */
public record Branches(ProjectRepository home) {
    /** As git can store it: designers type spaces. */
    public static String nameFor(String typed) {
        return typed.strip().replaceAll("\\s+", "-");
    }

    public static Optional<String> objectionTo(String name, List<Branch> present) {
        if (name.isEmpty()
                || name.startsWith("-")
                || name.equals(Constants.HEAD)
                || !Repository.isValidRefName(Constants.R_HEADS + name)) {
            return Optional.of("Use letters, digits and hyphens, such as new-checkout.");
        }
        String asFolder = name.toLowerCase(Locale.ROOT) + "/";
        return present.stream()
                .map(branch -> branch.name().toLowerCase(Locale.ROOT) + "/")
                .filter(other -> other.startsWith(asFolder) || asFolder.startsWith(other))
                .findFirst()
                .map(other -> "There is a branch of that name already.");
    }

    /** Switches to it. Work that is not committed comes along. */
    public void create(String name) throws IOException {
        home.with(git -> {
            if (git.getRepository().resolve(Constants.HEAD) == null
                    || Merging.titleIn(git.getRepository()).isPresent()) {
                throw new Refusal("Commit first, so that the branch has something to start from.");
            }
            return git.checkout().setCreateBranch(true).setName(name).call();
        });
    }

    public void switchTo(Branch branch) throws IOException {
        home.with(git -> {
            Repository repository = git.getRepository();
            home.workingCopy().requireClean(git);
            String ref = refOf(repository, branch);
            if (home.projectAt(repository, repository.resolve(ref)).equals(ProjectRepository.NOTHING)) {
                throw new Refusal("The branch “%s” does not hold this project.".formatted(branch.name()));
            }
            if (!branch.isLocal()) {
                git.branchCreate()
                        .setName(branch.name())
                        .setStartPoint(ref)
                        .setUpstreamMode(SetupUpstreamMode.TRACK)
                        .call();
            }
            return git.checkout().setName(Constants.R_HEADS + branch.name()).call();
        });
    }

    /** How many commits no other branch has, here or on the remote. */
    public int commitsOnlyIn(String name) throws IOException {
        return home.with(git -> {
            List<ObjectId> others =
                    git
                            .getRepository()
                            .getRefDatabase()
                            .getRefsByPrefix(Constants.R_HEADS, Constants.R_REMOTES)
                            .stream()
                            .filter(ref -> !ref.getName().equals(Constants.R_HEADS + name))
                            .map(Ref::getObjectId)
                            .filter(Objects::nonNull)
                            .toList();
            return count(git.getRepository(), git.getRepository().resolve(Constants.R_HEADS + name), others);
        });
    }

    /** Only on this computer. */
    public void delete(String name) throws IOException {
        home.with(git -> git.branchDelete()
                .setBranchNames(Constants.R_HEADS + name)
                .setForce(true)
                .call());
    }

    static String refOf(Repository repository, Branch branch) {
        return (branch.isLocal() ? Constants.R_HEADS : Remote.refsIn(repository)) + branch.name();
    }

    static Optional<String> currentIn(Repository repository) throws IOException {
        return Optional.ofNullable(repository.getFullBranch())
                .filter(ref -> ref.startsWith(Constants.R_HEADS))
                .map(Repository::shortenRefName);
    }

    static List<Branch> allIn(Repository repository) throws IOException {
        Map<String, Branch> branches = new TreeMap<>();
        for (String start : List.of(Remote.refsIn(repository), Constants.R_HEADS)) {
            for (Ref ref : repository.getRefDatabase().getRefsByPrefix(start)) {
                String name = ref.getName().substring(start.length());
                branches.put(name, new Branch(name, start.equals(Constants.R_HEADS)));
            }
        }
        branches.remove(Constants.HEAD);
        return List.copyOf(branches.values());
    }

    /** The commits that lead to one, and to none of the others. */
    static int count(Repository repository, @Nullable ObjectId tip, Collection<ObjectId> others) throws IOException {
        if (tip == null) {
            return 0;
        }
        try (RevWalk commits = new RevWalk(repository)) {
            commits.markStart(commits.parseCommit(tip));
            for (ObjectId other : others) {
                commits.markUninteresting(commits.parseCommit(other));
            }
            int count = 0;
            while (commits.next() != null) {
                count++;
            }
            return count;
        }
    }
}

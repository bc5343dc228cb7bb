package dev.soba.app.git;

import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.app.git.Snapshot.Branch;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PushResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FileUtils;

/** The copy of a repository on a server: {@code origin}, or else the first remote that it has. */
public record Remote(ProjectRepository home) {
    record Distance(int ahead, int behind) {}

    /** Why an address cannot be used. */
    public static Optional<String> objectionTo(String address) {
        try {
            URIish uri = new URIish(address.strip());
            if (uri.getPass() != null
                    || (String.valueOf(uri.getScheme()).startsWith("http")
                            && String.valueOf(uri.getUser()).matches("(gh[a-z]|github_pat|glpat)[_-].*"))) {
                return Optional.of(
                        "Leave the token out of the address. Soba asks for it, and keeps it in the secret store.");
            }
            boolean isKnown = uri.getHost() != null
                    ? !uri.getHost().startsWith("-")
                            && !uri.getPath().startsWith(":")
                            && Objects.requireNonNullElse(uri.getScheme(), "ssh")
                                    .matches("https?|ssh")
                    : Path.of(uri.getPath()).isAbsolute();
            if (isKnown) {
                return Optional.empty();
            }
        } catch (URISyntaxException | InvalidPathException malformed) {
            // Told below.
        }
        return Optional.of("Write the address like https://github.com/team/app.git or git@github.com:team/app.git.");
    }

    /** Gives the project's folder in the clone. After a failure, nothing is left. */
    public static Path cloneInto(Path folder, String address, Login login, Progress progress) throws IOException {
        if (Files.exists(folder)) {
            throw new IOException(folder + " exists already. Choose another name or place.");
        }
        boolean isDone = false;
        try {
            GitFailures.explained(() -> login.run(
                            Git.cloneRepository()
                                    .setURI(address.strip())
                                    .setDirectory(folder.toFile())
                                    .setProgressMonitor(progress),
                            progress))
                    .close();
            try (Stream<Path> files =
                    Files.find(folder, 3, (file, facts) -> facts.isRegularFile() && file.endsWith(ProjectFile.NAME))) {
                Path project = files.min(
                                Comparator.comparing(Path::getNameCount).thenComparing(Path::toString))
                        .map(Path::getParent)
                        .orElseThrow(
                                () -> new IOException(
                                        "That repository holds no project. To put one there, open the project and set this address as its remote."));
                isDone = true;
                return project;
            }
        } finally {
            if (!isDone) {
                FileUtils.delete(folder.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
            }
        }
    }

    public void setAddress(String address) throws IOException {
        String name = home.with(git -> nameIn(git.getRepository()));
        home.configure(config -> {
            config.setString("remote", name, "url", address.strip());
            config.setString("remote", name, "fetch", "+refs/heads/*:refs/remotes/" + name + "/*");
        });
    }

    public void fetch(Login login, Progress progress) throws IOException {
        home.with(git -> login.run(
                git.fetch()
                        .setRemote(nameIn(git.getRepository()))
                        .setRemoveDeletedRefs(true)
                        .setProgressMonitor(progress),
                progress));
    }

    /** Never by force. */
    public void push(Login login, Progress progress) throws IOException {
        home.with(git -> {
            Repository repository = git.getRepository();
            String branch = WorkingCopy.requireBranch(repository);
            String there = Constants.R_HEADS
                    + upstreamOf(repository, branch)
                            .substring(refsIn(repository).length());
            for (PushResult result : login.run(
                    git.push()
                            .setRemote(nameIn(repository))
                            .setRefSpecs(new RefSpec(Constants.R_HEADS + branch + ":" + there))
                            .setProgressMonitor(progress),
                    progress)) {
                for (RemoteRefUpdate update : result.getRemoteUpdates()) {
                    requireAccepted(update, result.getMessages());
                }
            }
            repository.getConfig().setString("branch", branch, "remote", nameIn(repository));
            repository.getConfig().setString("branch", branch, "merge", there);
            repository.getConfig().save();
            return there;
        });
    }

    /** Brings a pull request's commits, and gives the branch that has them. One from a fork gets a branch named after its number. */
    public Branch fetchPullRequest(int number, Optional<String> ownBranch, Login login, Progress progress)
            throws IOException {
        fetch(login, progress);
        return home.with(git -> {
            Optional<Branch> own = Branches.allIn(git.getRepository()).stream()
                    .filter(branch -> ownBranch.equals(Optional.of(branch.name())))
                    .findFirst();
            if (own.isPresent()) {
                return own.get();
            }
            String name = "pr-" + number;
            String fetched = "refs/pull/" + number + "/head";
            login.run(
                    git.fetch()
                            .setRemote(nameIn(git.getRepository()))
                            .setRefSpecs("+" + fetched + ":" + fetched)
                            .setProgressMonitor(progress),
                    progress);
            ObjectId local = git.getRepository().resolve(Constants.R_HEADS + name);
            boolean isFree = !Branches.currentIn(git.getRepository()).equals(Optional.of(name))
                    && Branches.count(
                                    git.getRepository(),
                                    local,
                                    List.of(git.getRepository().resolve(fetched)))
                            == 0;
            if (isFree) {
                git.branchCreate()
                        .setName(name)
                        .setStartPoint(fetched)
                        .setForce(true)
                        .call();
            }
            return new Branch(name, true);
        });
    }

    static Optional<String> addressIn(Repository repository) {
        // An address that another program stored can hold a password.
        return Optional.ofNullable(repository.getConfig().getString("remote", nameIn(repository), "url"))
                .map(address -> address.replaceFirst("(?<=^https?://)[^/]*@", ""));
    }

    static String refsIn(Repository repository) {
        return Constants.R_REMOTES + nameIn(repository) + "/";
    }

    static String upstreamOf(Repository repository, String branch) {
        return Optional.ofNullable(new BranchConfig(repository.getConfig(), branch).getRemoteTrackingBranch())
                .filter(ref -> ref.startsWith(refsIn(repository)))
                .orElse(refsIn(repository) + branch);
    }

    /** A branch that the remote lacks is ahead by what no branch there has. */
    static Distance distanceIn(Repository repository) throws IOException {
        Optional<String> branch = Branches.currentIn(repository);
        ObjectId mine = repository.resolve(Constants.HEAD);
        if (branch.isEmpty() || mine == null || addressIn(repository).isEmpty()) {
            return new Distance(0, 0);
        }
        ObjectId theirs = repository.resolve(upstreamOf(repository, branch.get()));
        List<ObjectId> there = theirs != null
                ? List.of(theirs)
                : repository.getRefDatabase().getRefsByPrefix(refsIn(repository)).stream()
                        .map(Ref::getObjectId)
                        .filter(Objects::nonNull)
                        .toList();
        return new Distance(Branches.count(repository, mine, there), Branches.count(repository, theirs, List.of(mine)));
    }

    private static String nameIn(Repository repository) {
        Set<String> names = repository.getRemoteNames();
        return names.isEmpty() || names.contains(Constants.DEFAULT_REMOTE_NAME)
                ? Constants.DEFAULT_REMOTE_NAME
                : Collections.min(names);
    }

    private static void requireAccepted(RemoteRefUpdate update, String said) throws Refusal {
        switch (update.getStatus()) {
            case OK, UP_TO_DATE -> {}
            case REJECTED_NONFASTFORWARD, REJECTED_REMOTE_CHANGED ->
                throw new Refusal("The remote has commits that you do not have yet. Pull first, and then push.");
            default ->
                throw new Refusal("The server rejected the push (%s). %s"
                        .formatted(Objects.requireNonNullElse(update.getMessage(), "no reason given"), said)
                        .strip());
        }
    }
}

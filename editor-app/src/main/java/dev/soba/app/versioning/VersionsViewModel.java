package dev.soba.app.versioning;

import dev.soba.app.git.Login;
import dev.soba.app.git.Merging;
import dev.soba.app.git.Progress;
import dev.soba.app.git.ProjectRepository;
import dev.soba.app.git.Remote;
import dev.soba.app.git.Snapshot;
import dev.soba.app.git.Snapshot.Branch;
import dev.soba.app.session.Autosave;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.Resolve;
import dev.soba.core.merge.Side;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** How the open project's repository stands, and the work on it. One piece of work runs at a time. */
public final class VersionsViewModel {
    /** Without a repository, {@code trouble} says why it cannot be read, or is empty if there is none. */
    record State(Optional<ProjectRepository> repository, Optional<Snapshot> snapshot, String trouble) {}

    /** What came of the last piece of work. */
    record Notice(String text, boolean isFailure) {
        static final Notice NONE = new Notice("", false);
    }

    /** A transfer has progress. Other work is short, and holds the editor still, since it may replace the project. */
    record Activity(String title, double share, Optional<Progress> transfer) {}

    /** What the view model needs from the rest of the editor. */
    public record Surroundings(Autosave autosave, SobaHome home, Login login, Runnable filesChanged) {}

    private interface Work {
        String on(ProjectRepository repository) throws IOException;
    }

    private interface Transfer<T> {
        T on(Remote remote, Progress progress) throws IOException;
    }

    private final EditorSession session;
    private final Background background;
    private final Surroundings around;
    private final ObjectProperty<Optional<State>> state = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Activity>> activity = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
    private final LatestOnly<State> looking;

    public VersionsViewModel(EditorSession session, Background background, Surroundings around) {
        this.session = session;
        this.background = background.inOrder();
        this.around = around;
        looking = new LatestOnly<>(
                this.background,
                () -> this::look,
                seen -> state.set(Optional.of(seen)),
                cause -> state.set(Optional.of(new State(Optional.empty(), Optional.empty(), cause))));
    }

    /** Empty until the first look. */
    ObservableValue<Optional<State>> stateProperty() {
        return state;
    }

    public ObservableValue<Optional<Snapshot>> snapshotProperty() {
        return state.map(seen -> seen.flatMap(State::snapshot));
    }

    ObservableValue<Optional<Activity>> activityProperty() {
        return activity;
    }

    ObservableValue<Notice> noticeProperty() {
        return notice;
    }

    ObservableValue<Boolean> isIdleProperty() {
        return activity.map(now -> now.isEmpty() && !session.isReadOnly());
    }

    Optional<ProjectRepository> repository() {
        return state.get().flatMap(State::repository);
    }

    Snapshot snapshot() {
        return snapshotProperty().getValue().orElseThrow();
    }

    Background inOrder() {
        return background;
    }

    public void refresh() {
        looking.request();
    }

    /** Makes the repository. The panel then offers the first commit. */
    void start() {
        perform(
                "Starting",
                () -> {
                    ProjectRepository.start(session.catalogue(), session.folder())
                            .ensureIgnored();
                    return "";
                },
                () -> {});
    }

    void setAuthor(String name, String email, Runnable then) {
        change(
                "Saving your name",
                repository -> {
                    repository.setAuthor(name, email);
                    return "";
                },
                then);
    }

    void setRemote(String address) {
        change(
                "Setting the remote",
                repository -> {
                    repository.remote().setAddress(address);
                    return "The remote is set. Push sends your commits there.";
                },
                () -> {});
    }

    void registerDriver() {
        String launcher = System.getProperty("soba.launcher", "soba");
        change(
                "Registering",
                repository -> {
                    repository.registerDriver(List.of(launcher.replace('\\', '/')));
                    return "Command-line git now merges this project with Soba, on this computer.";
                },
                () -> {});
    }

    void commit(String message, Runnable then) {
        change(
                "Committing",
                repository -> {
                    requireSaved(around.autosave.saveEverything());
                    repository.workingCopy().commit(message);
                    return "";
                },
                then);
    }

    /** Saves, and then tells whether everything is committed. */
    void whenSaved(Consumer<Boolean> isClean) {
        background.run(
                () -> {
                    requireSaved(around.autosave.saveNow());
                    return look();
                },
                seen -> {
                    state.set(Optional.of(seen));
                    seen.snapshot.map(Snapshot::isClean).ifPresent(isClean);
                },
                this::fail);
    }

    void discardFiles(List<String> paths) {
        change(
                "Discarding",
                repository -> {
                    Path kept = safeKeeping();
                    repository.workingCopy().discard(paths, kept);
                    return Files.exists(kept) ? "A copy of what you discarded is in " + kept + "." : "";
                },
                around.filesChanged);
    }

    void createBranch(String name) {
        change(
                "Creating the branch",
                repository -> {
                    repository.branches().create(name);
                    return "";
                },
                () -> {});
    }

    void switchTo(Branch branch) {
        replaceProject("Switching", repository -> {
            repository.branches().switchTo(branch);
            return "";
        });
    }

    void countCommitsOnlyIn(Branch branch, Consumer<Integer> then) {
        repository()
                .ifPresent(repository ->
                        background.run(() -> repository.branches().commitsOnlyIn(branch.name()), then, this::fail));
    }

    void delete(Branch branch) {
        change(
                "Deleting the branch",
                repository -> {
                    repository.branches().delete(branch.name());
                    return "Deleted " + branch.name() + ".";
                },
                () -> {});
    }

    void merge(Branch branch) {
        replaceProject("Merging", repository -> wordsFor(repository.merging().merge(branch)));
    }

    void mergeFetched() {
        replaceProject("Merging", repository -> wordsFor(repository.merging().mergeFetched()));
    }

    void takeOverMerge() {
        replaceProject("Merging", repository -> repository.merging().takeOver() ? "" : "Git has left no conflicts.");
    }

    void abortMerge() {
        replaceProject("Aborting", repository -> {
            repository.merging().abort(safeKeeping());
            return "Everything is as it was before the merge.";
        });
    }

    void resolve(Conflict conflict, Side side) {
        Runnable settle = () -> session.apply(new Resolve(session.catalogue(), conflict, side));
        // Without a merge under way, there is only the version that the folder holds.
        if (conflict.kind() != Conflict.Kind.FILE
                || snapshotProperty().getValue().flatMap(Snapshot::merging).isEmpty()) {
            settle.run();
            return;
        }
        change(
                "Choosing",
                repository -> {
                    repository.merging().choose(conflict, side);
                    return "";
                },
                () -> {
                    settle.run();
                    around.filesChanged.run();
                });
    }

    /** Runs {@code then} with the counts brought up to date. */
    void fetch(Runnable then) {
        transfer(
                "Fetching",
                (remote, progress) -> {
                    remote.fetch(around.login, progress);
                    return true;
                },
                done -> {
                    notice.set(
                            new Notice(snapshot().behind() == 0 ? "There is nothing new on this branch." : "", false));
                    then.run();
                });
    }

    void push() {
        transfer(
                "Pushing",
                (remote, progress) -> {
                    remote.push(around.login, progress);
                    return new Notice("The remote has all your commits.", false);
                },
                notice::set);
    }

    void fetchPullRequest(int number, Optional<String> ownBranch, Consumer<Branch> then) {
        transfer(
                "Fetching",
                (remote, progress) -> remote.fetchPullRequest(number, ownBranch, around.login, progress),
                then);
    }

    void fail(String cause) {
        notice.set(new Notice(cause, true));
    }

    private State look() throws IOException {
        Optional<ProjectRepository> repository = ProjectRepository.of(session.catalogue(), session.folder());
        return new State(
                repository,
                repository.isPresent()
                        ? Optional.of(repository.get().workingCopy().look())
                        : Optional.empty(),
                "");
    }

    /** Undo must not bring another branch's project into this one. */
    private void replaceProject(String title, Work work) {
        change(
                title,
                repository -> {
                    requireSaved(around.autosave.saveNow());
                    try {
                        return work.on(repository);
                    } finally {
                        around.autosave.saveNow(); // Takes in what git has written.
                    }
                },
                () -> {
                    session.forgetHistory();
                    around.filesChanged.run();
                    Conflict.allIn(session.project()).stream().findFirst().ifPresent(first -> reveal(session, first));
                });
    }

    static void reveal(EditorSession session, Conflict conflict) {
        conflict.componentIn(session.project())
                .ifPresent(component -> session.reveal(component.name(), conflict.node()));
    }

    private void change(String title, Work work, Runnable then) {
        repository().ifPresent(repository -> perform(title, () -> work.on(repository), then));
    }

    private void perform(String title, Callable<String> work, Runnable then) {
        run(new Activity(title, -1, Optional.empty()), work, words -> {
            notice.set(new Notice(words, false));
            then.run();
        });
    }

    private <T> void transfer(String title, Transfer<T> work, Consumer<T> then) {
        Progress progress = new Progress((task, share) -> background
                .ui()
                .execute(() -> activity.set(activity.get().map(now -> new Activity(task, share, now.transfer)))));
        repository()
                .ifPresent(repository -> run(
                        new Activity(title, -1, Optional.of(progress)),
                        () -> work.on(repository.remote(), progress),
                        then));
    }

    private <T> void run(Activity started, Callable<T> work, Consumer<T> then) {
        if (!isIdleProperty().getValue()) {
            return;
        }
        notice.set(Notice.NONE);
        activity.set(Optional.of(started));
        background.run(
                () -> Map.entry(work.call(), look()),
                done -> {
                    state.set(Optional.of(done.getValue()));
                    activity.set(Optional.empty());
                    then.accept(done.getKey());
                },
                cause -> {
                    activity.set(Optional.empty());
                    fail(cause);
                    refresh();
                });
    }

    private Path safeKeeping() {
        return around.home
                .folderFor("discarded", session.folder())
                .resolve(DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss")
                        .format(LocalDateTime.now(ZoneId.systemDefault())));
    }

    private static void requireSaved(boolean isSaved) throws IOException {
        if (!isSaved) {
            throw new IOException(
                    "Your last changes are not saved, so nothing was done. The banner above the canvas says why.");
        }
    }

    private static String wordsFor(Merging.Outcome outcome) {
        return switch (outcome) {
            case NOTHING_NEW -> "There is nothing new to merge.";
            case MERGED -> "Merged, with no conflicts.";
            case CONFLICTS -> "";
        };
    }
}

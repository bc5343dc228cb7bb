package dev.soba.app.versioning;

import dev.soba.app.git.Commit;
import dev.soba.app.git.FileChange;
import dev.soba.app.git.Log;
import dev.soba.app.git.ProjectRepository;
import dev.soba.app.git.Snapshot;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.core.edit.ReplaceProject;
import dev.soba.core.merge.ComponentChange;
import dev.soba.core.merge.ProjectDiff;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What is not committed, the commits so far, and putting things back. It compares only while the panel shows. */
final class ChangesViewModel {
    private static final int PAGE = 100;

    /** A commit whose changes are being looked at. */
    record Opened(Commit commit, ChangeSet changes) {}

    private final EditorSession session;
    private final VersionsViewModel versions;
    private final ObjectProperty<Optional<ChangeSet>> pending = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Commit>> commits = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Opened>> opened = new SimpleObjectProperty<>(Optional.empty());
    private final LatestOnly<Optional<ChangeSet>> comparing;
    private final LatestOnly<List<Commit>> listing;
    private int wanted = PAGE;

    ChangesViewModel(
            EditorSession session, VersionsViewModel versions, Background background, ObservableValue<Boolean> shown) {
        this.session = session;
        this.versions = versions;
        comparing = new LatestOnly<>(background, this::prepareComparison, pending::set, versions::fail);
        listing = new LatestOnly<>(versions.inOrder(), this::prepareListing, commits::set, versions::fail);
        session.projectProperty().when(shown).subscribe((before, after) -> comparing.request());
        versions.snapshotProperty().when(shown).subscribe((before, after) -> {
            comparing.request();
            listing.request();
        });
    }

    ObservableValue<Optional<ChangeSet>> pendingProperty() {
        return pending;
    }

    ObservableValue<List<Commit>> commitsProperty() {
        return commits;
    }

    ObservableValue<Optional<Opened>> openedProperty() {
        return opened;
    }

    String suggestedMessage() {
        return pending.get().map(ChangeSet::summary).orElse("Save work");
    }

    /** To be called when a commit comes into view. */
    void loadMoreAfter(int index) {
        if (index == wanted - 1) {
            wanted += PAGE;
            listing.request();
        }
    }

    void open(Commit commit) {
        versions.repository()
                .ifPresent(repository -> versions.inOrder()
                        .run(
                                () -> {
                                    Log.Content content = repository.log().contentOf(commit);
                                    return new Opened(
                                            commit, ChangeSet.of(session.catalogue(), content.diff(), content.files()));
                                },
                                found -> opened.set(Optional.of(found)),
                                versions::fail));
    }

    void close() {
        opened.set(Optional.empty());
    }

    void goTo(ChangeSet.Line line) {
        line.component()
                .filter(change -> session.project().component(change.name()).isPresent())
                .ifPresent(change -> session.reveal(
                        change.name(),
                        Stream.concat(
                                        change.changed().keySet().stream(),
                                        change.added().stream().map(Node::id))
                                .findFirst()
                                .orElse("")));
    }

    /** Undo takes back all but the discarding of a file. */
    void discard(ChangeSet.Line line) {
        if (line.file().isPresent()) {
            versions.discardFiles(List.of(line.file().get()));
            return;
        }
        Project committed = versions.snapshot().committed();
        Project present = session.project();
        session.apply(new ReplaceProject(
                "Discard Changes to " + line.title(),
                line.component()
                        .map(change -> change.before()
                                .map(old -> ProjectDiff.restoring(session.catalogue(), committed, old.name(), present))
                                .orElseGet(() -> present.withComponents(present.components().stream()
                                        .filter(other -> !other.name().equals(change.name()))
                                        .toList())))
                        .orElseGet(() -> present.withExtras(committed.extras()))));
    }

    void discardAll() {
        Snapshot snapshot = versions.snapshot();
        session.apply(new ReplaceProject("Discard All Changes", snapshot.committed()));
        if (!snapshot.files().isEmpty()) {
            versions.discardFiles(
                    snapshot.files().stream().map(FileChange::path).toList());
        }
    }

    /** As that commit left it, or for one that it removed, as it was before. */
    void restore(ChangeSet changes, ComponentChange change) {
        Project source = change.after().isPresent()
                ? changes.diff().after()
                : changes.diff().before();
        session.apply(new ReplaceProject(
                "Restore " + ComponentPaths.lastSegment(change.name()),
                ProjectDiff.restoring(session.catalogue(), source, change.name(), session.project())));
        session.open(change.name());
    }

    private Callable<Optional<ChangeSet>> prepareComparison() {
        Optional<Snapshot> snapshot = versions.snapshotProperty().getValue();
        Project project = session.project();
        return () -> snapshot.map(seen -> ChangeSet.of(
                session.catalogue(),
                ProjectDiff.between(session.catalogue(), seen.committed(), project),
                seen.files()));
    }

    private Callable<List<Commit>> prepareListing() {
        Optional<ProjectRepository> repository = versions.repository();
        int count = wanted;
        return () -> repository.isPresent() ? repository.get().log().latest(count) : List.of();
    }
}

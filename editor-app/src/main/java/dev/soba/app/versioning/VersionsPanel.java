package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.git.Snapshot;
import dev.soba.app.github.GitHubPage;
import dev.soba.app.github.GitHubViewModel;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.app.versioning.VersionsViewModel.State;
import dev.soba.core.merge.Conflict;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Version control: the changes, the history and GitHub, or the conflicts of a merge. It also puts them on the canvas. */
public final class VersionsPanel extends BorderPane {
    private enum Page {
        CHANGES("Changes"),
        HISTORY("History"),
        GITHUB("GitHub");

        private final String label;

        Page(String label) {
            this.label = label;
        }
    }

    private final EditorSession session;
    private final VersionsViewModel versions;
    private final ChangesViewModel changes;
    private final GitHubViewModel gitHub;
    private final Steps steps;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CHANGES);
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private final Map<Page, Node> pages = new EnumMap<>(Page.class);
    private final StackPane tabs = styled(new StackPane(), "versions-tabs");
    private @Nullable MergePage mergePage;

    public VersionsPanel(
            EditorSession session,
            VersionsViewModel versions,
            GitHubViewModel gitHub,
            GraphCanvas canvas,
            Background background) {
        this.session = session;
        this.versions = versions;
        this.gitHub = gitHub;
        ObservableValue<Boolean> shown = Widgets.isInWindow(this);
        changes = new ChangesViewModel(session, versions, background, shown);
        // The canvas is in the window also while this panel is folded away.
        steps = new Steps(versions, changes, canvas);
        Button more = Widgets.iconButton(Feather.MORE_HORIZONTAL, "Remote, author and command line", () -> {});
        more.setOnAction(event -> menu().show(more, Side.BOTTOM, 0, 0));
        more.visibleProperty().bind(versions.snapshotProperty().map(Optional::isPresent));
        setTop(new VBox(Widgets.panelHeader("Versions", more), new SyncBar(versions, steps), tabs));
        dressed(this, "panel", "versions-panel");

        versions.snapshotProperty().map(seen -> seen.flatMap(Snapshot::remote)).subscribe(this::offerPages);
        versions.stateProperty().subscribe(state -> show());
        session.projectProperty()
                .map(project -> project.extras().has(Conflict.KEY))
                .subscribe(any -> show());
        page.subscribe(chosen -> show());
        shown.subscribe((before, now) -> {
            versions.refresh();
            mark();
        });
        changes.pendingProperty().subscribe(pending -> mark());
        changes.openedProperty().subscribe(opened -> mark());
        session.stateProperty().map(state -> state.selection().component()).subscribe(component -> mark());
        canvas.addOverlay(overlay);
        ConflictOverlay.addTo(canvas, session, versions);
    }

    /** Drops input while git replaces the project, so that no edit falls between the two versions. */
    public void holdStillDuringWork(Node editor) {
        editor.addEventFilter(
                InputEvent.ANY,
                event -> versions.activityProperty()
                        .getValue()
                        .filter(activity -> activity.transfer().isEmpty())
                        .ifPresent(activity -> event.consume()));
    }

    static <T extends Parent> T dressed(T view, String... styleClasses) {
        styled(view, styleClasses).getStylesheets().add(Theme.stylesheet(VersionsPanel.class, "versions.css"));
        return view;
    }

    private ContextMenu menu() {
        return new ContextMenu(Stream.of(
                        Command.of("Set Remote…", steps::askForRemote),
                        Command.of("Set Author…", steps::askForAuthor),
                        Command.of("Use Soba's Merge in Command-Line Git", versions::registerDriver))
                .map(command ->
                        command.when(versions.isIdleProperty().getValue()).menuItem())
                .toArray(MenuItem[]::new));
    }

    private void offerPages(Optional<String> remote) {
        boolean isOnGitHub = gitHub.follow(remote);
        if (!isOnGitHub && page.get() == Page.GITHUB) {
            page.set(Page.CHANGES);
        }
        tabs.getChildren()
                .setAll(Widgets.segments(
                        Stream.of(Page.values())
                                .filter(one -> isOnGitHub || one != Page.GITHUB)
                                .toList(),
                        page,
                        one -> new ToggleButton(one.label)));
    }

    private boolean isMerging() {
        return !Conflict.allIn(session.project()).isEmpty()
                || versions.snapshotProperty()
                        .getValue()
                        .filter(seen -> seen.merging().isPresent() || seen.isLeftByGit())
                        .isPresent();
    }

    private void show() {
        Optional<State> state = versions.stateProperty().getValue();
        boolean isVersioned = state.flatMap(State::snapshot).isPresent();
        Widgets.show(tabs, isVersioned && !isMerging());
        if (isMerging()) {
            mergePage = mergePage == null ? new MergePage(session, versions, steps) : mergePage;
            setCenter(mergePage);
        } else {
            setCenter(
                    isVersioned
                            ? pages.computeIfAbsent(page.get(), this::build)
                            : state.map(this::offer).orElse(null));
        }
        mark();
    }

    private Node build(Page wanted) {
        return switch (wanted) {
            case CHANGES -> new ChangesPage(versions, changes, steps);
            case HISTORY -> new CommitsPage(session, changes);
            case GITHUB -> new GitHubPage(gitHub, steps::checkOutPullRequest);
        };
    }

    private Node offer(State state) {
        boolean isBroken = !state.trouble().isEmpty();
        VBox offer = isBroken
                ? Widgets.emptyState(Feather.ALERT_TRIANGLE, "Version control cannot be read", state.trouble())
                : Widgets.emptyState(
                        Feather.GIT_BRANCH,
                        "Keep every version",
                        "See what you have changed, go back to any version, and work together with others. Git is built in.");
        Button button = Widgets.button(
                isBroken ? "Try Again" : "Start Version Control",
                isBroken ? versions::refresh : versions::start,
                "accent");
        button.setDisable(!isBroken && session.isReadOnly());
        VBox.setMargin(button, new Insets(6, 0, 0, 0));
        offer.getChildren().add(button);
        return offer;
    }

    private void mark() {
        Optional<ChangeSet> marked = getScene() == null || isMerging()
                ? Optional.empty()
                : switch (page.get()) {
                    case CHANGES -> changes.pendingProperty().getValue();
                    case HISTORY -> changes.openedProperty().getValue().map(ChangesViewModel.Opened::changes);
                    case GITHUB -> Optional.empty();
                };
        // Before the first commit everything is new, which says nothing.
        overlay.set(marked.filter(set -> !set.diff().before().extras().isEmpty())
                .flatMap(set -> set.changeOf(session.selection().component())
                        .<Overlay>map(change -> new ChangeOverlay(set.words(), change)))
                .orElse(Overlay.NONE));
    }
}

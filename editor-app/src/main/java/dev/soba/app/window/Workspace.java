package dev.soba.app.window;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.adaptation.DuplicateSheet;
import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.comments.NodeComments;
import dev.soba.app.components.ComponentsPanel;
import dev.soba.app.database.BackendPanel;
import dev.soba.app.database.BackendViewModel;
import dev.soba.app.database.ProjectBackendViewModel;
import dev.soba.app.export.ExportSheet;
import dev.soba.app.export.LoadAsExtension;
import dev.soba.app.frames.FramePanel;
import dev.soba.app.fromparse.FromParse;
import dev.soba.app.github.GitHubViewModel;
import dev.soba.app.guide.GuideCard;
import dev.soba.app.guide.GuideViewModel;
import dev.soba.app.guide.Step;
import dev.soba.app.highlights.Highlights;
import dev.soba.app.history.HistoryPanel;
import dev.soba.app.history.PinViewModel;
import dev.soba.app.history.RunOverlay;
import dev.soba.app.history.Timeline;
import dev.soba.app.livewires.LiveWires;
import dev.soba.app.migration.MigrationSheet;
import dev.soba.app.outside.BackendHub;
import dev.soba.app.preview.PreviewPanel;
import dev.soba.app.preview.PreviewViewModel;
import dev.soba.app.problems.LiveProblems;
import dev.soba.app.problems.ProblemsPanel;
import dev.soba.app.product.Product;
import dev.soba.app.product.RepeatedCheck;
import dev.soba.app.projectsettings.ProjectSettingsPanel;
import dev.soba.app.properties.PropertiesPanel;
import dev.soba.app.search.SearchPanel;
import dev.soba.app.session.Autosave;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.app.styles.StylesPanel;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.versioning.SheetQuestions;
import dev.soba.app.versioning.VersionsPanel;
import dev.soba.app.versioning.VersionsViewModel;
import dev.soba.app.workflows.DeploymentViewModel;
import dev.soba.app.workflows.RunNowSheet;
import dev.soba.app.workflows.RunNowViewModel;
import dev.soba.app.workflows.WorkflowCompanions;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.merge.Conflict;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.ProjectModule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** An open project: makes its features, lays them out, and starts and stops their background work. */
final class Workspace extends BorderPane {
    private final EditorSession session;
    private final Autosave autosave;
    private final LiveProblems problems;
    private final PreviewViewModel preview;
    private final ProjectBackendViewModel backend;
    private final DeploymentViewModel deployment;
    private final FromParse fromParse;
    private final GraphCanvas canvas;
    private final LiveWires liveWires;
    private final SideBar sideBar;
    private final HistoryPanel historyPanel;
    private final Command restartPreview;
    private final VersionsViewModel versions;
    private final GuideViewModel guide;
    private Subscription toSheets = Subscription.EMPTY;
    private Subscription focus = Subscription.EMPTY;
    private Subscription toBackend = Subscription.EMPTY;
    private boolean previewStarted;

    Workspace(MainWindow window, Product product, Services services, EditorSession session, ProjectFile file) {
        this.session = session;

        Background background = services.background();
        ViewChoices choices = new ViewChoices(session, services.settings());
        autosave = new Autosave(session, file, background.ui());
        problems =
                new LiveProblems(session, choices.target(), new RepeatedCheck(product, session.assets()), background);
        BooleanProperty light = services.theme().newLightSwitch();
        preview = new PreviewViewModel(
                session,
                choices.target(),
                product.previewSites(session.assets()),
                light,
                background,
                problems::setRuntimeProblems);
        backend = new ProjectBackendViewModel(session, services.backends(), autosave::withoutSaving);
        deployment = new DeploymentViewModel(session, backend);
        Settings settings = services.settings();
        canvas = new GraphCanvas(
                session,
                problems.property(),
                background,
                new GraphCanvas.Preferences(settings.flag("minimapShown", false), settings.flag("snapToGrid", false)));

        Highlights highlights = new Highlights(session, canvas, background);
        liveWires = new LiveWires(session, canvas, preview, settings.flag("wirePulses", true));

        FramePanel framePanel = new FramePanel(session, canvas.arranging().ofFrame());
        canvas.commands().onRenameFrame(framePanel::editText);
        SearchPanel searchPanel = new SearchPanel(session, background);

        PreviewPanel previewPanel = new PreviewPanel(
                preview,
                product.home().folderFor("preview", session.folder()),
                choices.screen(),
                choices.movePreview().iconButton(Feather.COLUMNS));
        restartPreview = previewPanel.restart();
        fromParse = new FromParse(session, services.backends(), services.secrets(), background, this);
        BackendPanel backendPanel = new BackendPanel(backend, window::showData, fromParse.command());
        ProblemsPanel problemsPanel = new ProblemsPanel(session, choices.target(), problems.property());
        PinViewModel pin = new PinViewModel(session);
        RunNowViewModel runs = new RunNowViewModel(session, deployment, this::showRun);
        Command runNow = RunNowSheet.command(runs, this);
        historyPanel = new HistoryPanel(session, deployment, runs, pin, background, backendPanel::showHistorySettings);
        canvas.addOverlay(RunOverlay.following(pin, session));
        // The last overlay, so that a badge that comes with the pointer pushes no other aside.
        Command comment = new NodeComments(session, canvas).command();
        canvas.offerInMenu(List.of(comment, liveWires.pin()));
        canvas.offerInMenu(highlights.ofSelection());
        canvas.offer(runNow, Feather.PLAY, runs.isWorkflowOpenProperty());
        Node graphArea = new BorderPane(canvas, null, null, new Timeline(pin, runs), null);
        versions = new VersionsViewModel(
                session,
                background,
                new VersionsViewModel.Surroundings(
                        autosave, product.home(), SheetQuestions.loginIn(this, services.secrets()), () -> {
                            problems.recheck();
                            restartPreview.run();
                        }));
        versions.snapshotProperty().map(Optional::isPresent).subscribe(backend::keepTableDefinitions);
        VersionsPanel versionsPanel = new VersionsPanel(
                session, versions, new GitHubViewModel(settings, services.secrets(), background), canvas, background);
        versionsPanel.holdStillDuringWork(this);

        guide = new GuideViewModel(session, settings);
        Command export = Command.of(
                        "Export…",
                        () -> new ExportSheet(
                                        product,
                                        session,
                                        choices.target().get(),
                                        background,
                                        () -> backend.statusProperty()
                                                .getValue()
                                                .contents()
                                                .map(contents ->
                                                        contents.backend().data()),
                                        this)
                                .show())
                .on("Shortcut+E");
        ComponentsPanel components = new ComponentsPanel(
                session,
                highlights::findUsesOf,
                (component, target) ->
                        new DuplicateSheet(session, component, target, choices.target()::set).show(this));
        components
                .getChildren()
                .add(new GuideCard(guide, Map.of(Step.TABLE, backendPanel.manageData(), Step.EXPORT, export)));

        sideBar = new SideBar(light);
        sideBar.add("Components", Feather.LAYERS, components);
        sideBar.add("Search", Feather.SEARCH, searchPanel);
        sideBar.add("Styles", Feather.DROPLET, new StylesPanel(session, background));
        sideBar.add("Problems", Feather.ALERT_TRIANGLE, problemsPanel)
                .showCount(problems.property().map(List::size));
        BackendHub hub = new BackendHub(session, services.secrets(), background, this);
        backendPanel.showFirst(hub.section());
        sideBar.add("Backend", Feather.DATABASE, backendPanel);
        sideBar.add("History", Feather.ACTIVITY, historyPanel);
        sideBar.add("Versions", Feather.GIT_BRANCH, versionsPanel)
                .showCount(session.projectProperty()
                        .map(project -> Conflict.allIn(project).size()));
        sideBar.add("Settings", Feather.SETTINGS, new ProjectSettingsPanel(session, background));

        Command load = new LoadAsExtension(product, session, background, this).command();
        Command migrate = Command.of(
                "Migration Report…",
                () -> background.run(
                        () -> ProjectModule.allIn(session.assets()),
                        modules -> new MigrationSheet(session, modules, this).show(),
                        cause -> Sheet.tell(this, "The modules could not be read", cause)));
        Command find = Command.of("Find and Replace…", () -> {
                    sideBar.show(searchPanel);
                    searchPanel.focusQuery();
                })
                .on("Shortcut+F");
        Menus menus = new Menus(window, session);
        Node menuBar = menus.bar(
                menus.file(
                        Command.of("Save", autosave::saveSoon).on("Shortcut+S").when(!session.isReadOnly()),
                        migrate,
                        load,
                        export),
                menus.edit(Stream.concat(canvas.commands().sections().stream(), Stream.of(List.of(comment, find)))
                        .toList()),
                Menus.menu(
                        "View",
                        List.of(
                                canvas.view().zooming(),
                                hub.commands(),
                                sideBar.commands(),
                                List.of(
                                        backendPanel.manageData(),
                                        fromParse.command(),
                                        runNow,
                                        choices.togglePreview(),
                                        choices.movePreview(),
                                        previewPanel.togglePicking(),
                                        restartPreview,
                                        previewPanel.openInBrowser(),
                                        sideBar.toggleTheme()))),
                Menus.menu("Arrange", canvas.arranging().sections()),
                Menus.menu(
                        "Explore",
                        List.of(
                                List.of(menus.palette()),
                                canvas.view().going(),
                                highlights.ofSelection(),
                                highlights.others(),
                                List.of(liveWires.pin()),
                                liveWires.others())),
                menus.help(Command.of("First Steps", () -> {
                    guide.show();
                    sideBar.show(components);
                })));
        SaveNotice saving = new SaveNotice(session, autosave, () -> window.openCopy(session.folder()));

        styled(this, "workspace").getStylesheets().add(Theme.stylesheet(Workspace.class, "window.css"));
        setTop(new TopBar(window, menuBar, session, choices, load, export));
        setLeft(sideBar);
        Node notices = new VBox(saving.banner(), fromParse.offer(settings));
        setCenter(new BorderPane(new WorkArea(graphArea, previewPanel, choices), notices, null, null, null));
        setRight(styled(
                new StackPane(new PropertiesPanel(session, new WorkflowCompanions(deployment)), framePanel),
                "properties-dock"));
        setBottom(styled(
                new HBox(
                        saving.summary(),
                        new Spacer(),
                        hub.summary(backendPanel.summary(() -> sideBar.show(backendPanel)))),
                "status-bar"));
    }

    void start() {
        applyCss(); // The canvas enters the scene with the skin of its split pane, and cannot take the focus before.
        canvas.focus();
        autosave.start();
        // The web view takes a second or more to make, so the project gets on screen first.
        PauseTransition firstFrames = new PauseTransition(Duration.millis(100));
        firstFrames.setOnFinished(
                event -> toBackend = deployment.preparingProperty().subscribe(this::runAppUnless));
        firstFrames.play();
        backend.start(preview::useBackend);
        deployment.start();
        versions.refresh();
        toSheets = getScene().getRoot().getChildrenUnmodifiable().subscribe(guide::lookForExport);
        // Files may have been added while the user was in another program.
        focus = getScene().getWindow().focusedProperty().subscribe((before, now) -> {
            problems.recheck();
            versions.refresh();
        });
    }

    /** The app waits for its backend and workflows, and starts anew with each backend, so that it shows that backend's records. */
    private void runAppUnless(boolean backendIsStarting) {
        if (backendIsStarting) {
            return;
        }
        if (previewStarted) {
            restartPreview.run();
        } else {
            previewStarted = true;
            preview.start();
        }
    }

    private void showRun(String workflow, Runner.Started started) {
        historyPanel.follow(workflow, started);
        sideBar.show(historyPanel);
    }

    EditorSession session() {
        return session;
    }

    boolean uses(BackendViewModel other) {
        return backend.uses(other);
    }

    GraphCanvas canvas() {
        return canvas;
    }

    LiveWires liveWires() {
        return liveWires;
    }

    boolean saveNow() {
        return autosave.saveNow();
    }

    void close() {
        focus.unsubscribe();
        toSheets.unsubscribe();
        toBackend.unsubscribe();
        autosave.close();
        preview.close();
        fromParse.close();
        deployment.close();
        backend.close();
    }
}

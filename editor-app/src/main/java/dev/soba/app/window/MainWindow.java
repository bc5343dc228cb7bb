package dev.soba.app.window;

import dev.soba.app.database.BackendViewModel;
import dev.soba.app.database.BackendsViewModel;
import dev.soba.app.faults.FaultLog;
import dev.soba.app.faults.FaultNotice;
import dev.soba.app.git.Merging;
import dev.soba.app.git.ProjectRepository;
import dev.soba.app.launcher.Launcher;
import dev.soba.app.launcher.ProjectOpener;
import dev.soba.app.launcher.RecentProjects;
import dev.soba.app.migration.MigrationSheet;
import dev.soba.app.product.Product;
import dev.soba.app.schema.DataView;
import dev.soba.app.schema.ProjectNodes;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.versioning.CloneSheet;
import dev.soba.backend.registry.BackendRegistry;
import dev.soba.backend.registry.RunningBackends;
import dev.soba.core.project.Project;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectCopies;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.ProjectModule;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The one window. It shows the launcher or an open project, and never leaves a project with edits unsaved. */
final class MainWindow implements ProjectOpener {
    private final Stage stage;
    private final SobaHome home;
    private final Supplier<Product> creation;
    private final Services services;
    private final FaultNotice faults;
    private final StackPane root = new StackPane(new StackPane());
    private @Nullable Product product;
    private @Nullable Workspace workspace;
    private @Nullable DataView dataView;

    private record Opened(
            Product product, ProjectFile file, Project project, List<ProjectModule> modules, boolean readOnly) {}

    private interface Reading {
        Project of(ProjectFile file) throws IOException;
    }

    /** The product is asked for once, off the JavaFX thread, when the first project is opened. */
    MainWindow(Stage stage, SobaHome home, Supplier<Product> creation, SecretStore secrets) {
        this.stage = stage;
        this.home = home;
        this.creation = creation;
        Settings settings = new Settings(home);
        Theme theme = new Theme(settings.flag("lightTheme", false));
        FaultLog log = new FaultLog(home, InstantSource.system());
        faults = new FaultNotice(log, root, this::saveWork);
        Background background = Background.onThreads().reportingTo(log::record);
        BackendsViewModel backends =
                new BackendsViewModel(new RunningBackends(new BackendRegistry(home), secrets), background);
        services = new Services(settings, theme, background, backends, secrets);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> backends.close());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setScene(theme.scene(root, Math.min(1720, screen.getWidth()), Math.min(1040, screen.getHeight() - 30)));
        stage.getIcons().add(new Image(MainWindow.class.getResourceAsStream("icon.png")));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
    }

    void show(Optional<Path> project) {
        showLauncher();
        showLarge();
        project.ifPresent(this::open);
    }

    Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace);
    }

    @Override
    public void open(Path project) {
        load(project, ProjectFile::read, false);
    }

    @Override
    public void openReadOnly(Path project) {
        load(project, ProjectFile::read, true);
    }

    @Override
    public void openCopy(Path project) {
        Path fallback = services.settings().projectsFolder();
        services.background()
                .run(
                        () -> ProjectCopies.copy(fileOf(project), fallback),
                        this::open,
                        cause -> Sheet.tell(root, "The project could not be copied", cause));
    }

    /** Covers the launcher or the project, which keeps running underneath. */
    void showData(BackendViewModel backend, String table) {
        closeData();
        ProjectNodes nodes = new ProjectNodes(
                () -> workspace().filter(open -> open.uses(backend)).map(Workspace::session));
        String origin = workspace().map(open -> open.session().project().name()).orElse("All projects");
        DataView view = new DataView(backend, table, nodes, services.background(), origin, this::closeData);
        dataView = view;
        root.getChildren().get(0).setVisible(false);
        root.getChildren().add(1, view);
        view.requestFocus();
    }

    private void closeData() {
        if (dataView != null) {
            dataView.close();
            root.getChildren().remove(dataView);
            dataView = null;
            root.getChildren().get(0).setVisible(true);
            workspace().ifPresent(open -> open.canvas().focus());
        }
    }

    void chooseProject() {
        Launcher.chooseProject(root, this::open);
    }

    void cloneProject() {
        new CloneSheet(services.settings(), services.background(), services.secrets(), this::open).show(root);
    }

    void closeProject() {
        leaveProject(this::showLauncher);
    }

    void quit() {
        leaveProject(stage::close);
    }

    FaultNotice faults() {
        return faults;
    }

    void showErrorLog() {
        faults.showLog(services.background());
    }

    private FaultNotice.Work saveWork() {
        if (workspace == null) {
            return FaultNotice.Work.NONE_OPEN;
        }
        return saveNow() ? FaultNotice.Work.SAVED : FaultNotice.Work.NOT_SAVED;
    }

    private boolean saveNow() {
        Node focused = root.getScene().getFocusOwner();
        root.requestFocus(); // A field that is being typed in commits when it loses the focus.
        if (focused != null) {
            focused.requestFocus();
        }
        return workspace().map(Workspace::saveNow).orElse(true);
    }

    /** On Linux a new window can fall back to its minimum size, so the minimum is lowered only once it has settled. */
    private void showLarge() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(1720, screen.getWidth()));
        stage.setHeight(Math.min(1060, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(2));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(1120, screen.getWidth()));
            stage.setMinHeight(Math.min(600, screen.getHeight()));
        });
        settling.play();
    }

    private void showLauncher() {
        stage.setTitle("Soba");
        root.getChildren()
                .set(
                        0,
                        new Launcher(
                                services.settings(),
                                services.background(),
                                services.backends(),
                                this,
                                this::showData,
                                this::cloneProject));
    }

    private void load(Path folderOrFile, Reading reading, boolean readOnly) {
        ProjectFile file = fileOf(folderOrFile);
        services.background()
                .run(
                        () -> new Opened(
                                product(),
                                file,
                                reading.of(file),
                                ProjectModule.allIn(new ProjectAssets(file.folder())),
                                readOnly),
                        opened -> leaveProject(() -> showProject(opened)),
                        cause -> explain(file, cause));
    }

    private void showProject(Opened opened) {
        ProjectFile file = opened.file();
        boolean locked = opened.readOnly() || !Files.isWritable(file.path()) || !Files.isWritable(file.folder());
        EditorSession session =
                new EditorSession(opened.product().catalogue(), file.folder(), opened.project(), locked);
        Workspace shown = new Workspace(this, opened.product(), services, session, file);
        workspace = shown;
        root.getChildren().set(0, shown);
        stage.setTitle(opened.project().name() + " – Soba");
        shown.start();

        RecentProjects recent = new RecentProjects(services.settings());
        MigrationSheet migration = new MigrationSheet(session, opened.modules(), root);
        boolean isOld = !migration.report().isEmpty();
        if (isOld && !recent.contains(file.folder())) {
            migration.show();
        }
        recent.add(opened.project().name(), file.folder(), isOld);
    }

    private synchronized Product product() {
        if (product == null) {
            product = creation.get();
        }
        return product;
    }

    private ProjectFile fileOf(Path folderOrFile) {
        return ProjectFile.at(folderOrFile, home);
    }

    private void leaveProject(Runnable then) {
        Workspace open = workspace;
        Runnable leave = () -> {
            closeData();
            if (open != null) {
                open.close();
            }
            workspace = null;
            then.run();
        };
        if (saveNow()) {
            leave.run();
        } else {
            Sheet.confirm(
                    root,
                    "Your last changes are not saved",
                    "The banner above the canvas says why. If you close the project now, those changes are lost.",
                    "Close Without Saving",
                    leave);
        }
    }

    /** Conflict markers are no damage: git still has both versions. */
    private void explain(ProjectFile file, String cause) {
        Callable<Optional<Merging>> find = () -> {
            Optional<Merging> merging =
                    ProjectRepository.of(product().catalogue(), file.folder()).map(ProjectRepository::merging);
            return merging.isPresent() && merging.get().isLeftByGit() ? merging : Optional.empty();
        };
        services.background()
                .run(
                        find,
                        merging -> merging.ifPresentOrElse(
                                left -> offerToMerge(file, left), () -> offerBackup(file, cause)),
                        unreadable -> offerBackup(file, cause));
    }

    private void offerToMerge(ProjectFile file, Merging merging) {
        Sheet sheet = new Sheet("Git could not merge this project", 520)
                .message(
                        "It has left conflict markers in the project file. Soba can merge the two versions node by node, and ask you only where they really clash.")
                .cancellable();
        sheet.primary(
                "Merge and Open",
                sheet.closing(() -> load(
                        file.path(),
                        marked -> {
                            merging.takeOver();
                            return marked.read();
                        },
                        false)));
        sheet.show(root);
    }

    private void offerBackup(ProjectFile file, String cause) {
        Sheet sheet = new Sheet("This project cannot be opened", 520).message(cause);
        if (file.backup().isPresent() && Files.isDirectory(file.folder())) {
            sheet.message(
                            "Soba has a backup of its last save. If you restore that, the present file is kept among the backups.")
                    .cancellable()
                    .primary(
                            "Restore Backup",
                            sheet.closing(() -> load(file.path(), ProjectFile::restoreBackup, false)));
        } else {
            sheet.primary("OK", sheet::close);
        }
        sheet.show(root);
    }
}

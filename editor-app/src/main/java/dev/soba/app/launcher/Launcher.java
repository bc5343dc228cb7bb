package dev.soba.app.launcher;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.BackendList;
import dev.soba.app.database.BackendsViewModel;
import dev.soba.app.database.DataOpener;
import dev.soba.app.settings.Settings;
import dev.soba.app.templates.Template;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Logo;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.shape.SVGPath;
import javafx.stage.DirectoryChooser;
import javafx.stage.Screen;
import org.kordamp.ikonli.feather.Feather;

/** The screen that shows while no project is open. A project folder can also be dropped on it. */
public final class Launcher extends ScrollPane {
    private static final double CARD_WIDTH = 288;
    private static final String THUMBNAIL_OUTLINE = "M0 180V10a10 10 0 0 1 10-10H278a10 10 0 0 1 10 10V180Z";
    private static final int RECENT_SHOWN = 6;

    private final Settings settings;
    private final RecentProjects recentProjects;
    private final Background background;
    private final ProjectOpener opener;
    private final VBox recentList = styled(new VBox(), "recent-list");

    public Launcher(
            Settings settings,
            Background background,
            BackendsViewModel backends,
            ProjectOpener opener,
            DataOpener data,
            Runnable cloneProject) {
        this.settings = settings;
        this.background = background;
        this.opener = opener;
        recentProjects = new RecentProjects(settings);
        FlowPane templates = styled(new FlowPane(), "templates");
        List.of(Template.values()).forEach(template -> templates.getChildren().add(card(template)));
        VBox page = styled(new VBox(header(cloneProject), section("Start something new", templates)), "launcher-page");
        page.getChildren().add(recentProjects.list().isEmpty() ? 2 : 1, section("Recent projects", recentList));
        page.getChildren().add(backendSection(new BackendList(backends, data)));
        setContent(styled(new StackPane(page), "launcher"));
        page.setMinHeight(USE_PREF_SIZE);
        setFitToWidth(true);
        setFitToHeight(true);
        getStylesheets().add(Theme.stylesheet(Launcher.class, "launcher.css"));
        showRecentProjects();
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(opener::open);
            event.setDropCompleted(true);
        });
    }

    /** Asks for a project's folder with the system's dialog. */
    public static void chooseProject(Node owner, Consumer<Path> open) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open the folder of a Soba or Noodl project");
        File folder = chooser.showDialog(owner.getScene().getWindow());
        if (folder != null) {
            open.accept(folder.toPath());
        }
    }

    private Node header(Runnable cloneProject) {
        Button cloneButton = Widgets.button("Clone from git…", cloneProject, "open-project");
        cloneButton.setId("clone");
        cloneButton.setGraphic(Widgets.icon(Feather.GIT_BRANCH));
        Button openButton = Widgets.button("Open project…", () -> chooseProject(this, opener::open), "open-project");
        openButton.setGraphic(Widgets.icon(Feather.FOLDER));
        VBox words = new VBox(
                1, label("Soba", "product-name"), label("Build real apps by wiring nodes.", "muted", "tagline"));
        return styled(new HBox(new Logo(52), words, new Spacer(), cloneButton, openButton), "launcher-header");
    }

    private static Node section(String title, Node content) {
        return new VBox(14, label(title, "section-title"), content);
    }

    private static Node backendSection(BackendList list) {
        Button create = Widgets.button("New backend…", list::askForNew, "quiet", "new-backend");
        create.setGraphic(Widgets.icon(Feather.PLUS));
        HBox heading = new HBox(label("Backends", "section-title"), new Spacer(), create);
        heading.setAlignment(Pos.CENTER_LEFT);
        return new VBox(10, heading, styled(new VBox(list), "recent-list"));
    }

    private Node card(Template template) {
        Node picture = thumbnail(template);
        VBox words = styled(
                new VBox(label(template.title(), "strong"), paragraph(template.description(), "muted")), "words");
        words.setPrefWidth(CARD_WIDTH);
        Button card = Widgets.button(
                "",
                () -> new NewProjectSheet(template, settings, background, opener::open).show(this),
                "template-card");
        card.setId("template-" + template.id());
        card.setAccessibleText(template.title());
        card.setGraphic(new VBox(picture, words));
        return card;
    }

    /** A shape filled with the picture, since a clip with round corners takes many times as long to draw. */
    private static Node thumbnail(Template template) {
        SVGPath shape = new SVGPath();
        shape.setContent(THUMBNAIL_OUTLINE);
        shape.setFill(Color.TRANSPARENT);
        double width = CARD_WIDTH * Screen.getPrimary().getOutputScaleX();
        Image image = new Image(template.thumbnail().toExternalForm(), width, 0, true, true, true);
        image.progressProperty().subscribe(progress -> {
            if (progress.doubleValue() == 1 && !image.isError()) {
                shape.setFill(new ImagePattern(image));
            }
        });
        return shape;
    }

    private void showRecentProjects() {
        recentList
                .getChildren()
                .setAll(recentProjects.list().stream()
                        .limit(RECENT_SHOWN)
                        .map(this::row)
                        .toList());
        if (recentList.getChildren().isEmpty()) {
            recentList
                    .getChildren()
                    .add(Widgets.emptyState(
                            Feather.FOLDER,
                            "Nothing here yet",
                            "Pick a template, or drop the folder of a Noodl project here. It opens as it is."));
        }
    }

    private Node row(RecentProjects.Entry entry) {
        return new RecentRow(entry, opener, () -> {
            recentProjects.remove(entry.folder());
            showRecentProjects();
        });
    }
}

package dev.soba.app.preview;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Command;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.storage.FileErrors;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The live preview with its tools. The costly web view is made only once the server runs, after the first frame. */
public final class PreviewPanel extends VBox {
    private final PreviewViewModel model;
    private final Path storage;
    private final ObservableValue<Optional<Dimension2D>> screen;
    private final StackPane stage = styled(new StackPane(), "preview-stage");
    private @Nullable EmbeddedPage page;

    /** Takes the folder for the page's local storage, and the size of screen to show it at. */
    public PreviewPanel(
            PreviewViewModel model, Path storage, ObservableValue<Optional<Dimension2D>> screen, Node tool) {
        this.model = model;
        this.storage = storage;
        this.screen = screen;
        stage.setMinSize(0, 0);
        stage.setPrefSize(0, 0);
        setVgrow(stage, Priority.ALWAYS);
        setMinSize(260, 140);
        styled(this, "panel").getStylesheets().add(Theme.stylesheet(PreviewPanel.class, "preview.css"));
        getChildren()
                .addAll(
                        Widgets.panelHeader(
                                "Preview",
                                scratchButton(),
                                pickButton(),
                                restart().iconButton(Feather.ROTATE_CW),
                                tool,
                                openInBrowser().iconButton(Feather.EXTERNAL_LINK)),
                        new RouteBar(
                                model,
                                action -> Optional.ofNullable(page)
                                        .map(EmbeddedPage::link)
                                        .ifPresent(action)),
                        stage);
        model.addressProperty().subscribe(this::connect);
        model.failureProperty().subscribe((before, after) -> refresh());
        model.canRunProperty().subscribe((before, after) -> refresh());
    }

    public Command restart() {
        return Command.of("Restart Preview", model::restart).on("Shortcut+R").when(isRunning());
    }

    public Command openInBrowser() {
        return Command.of(
                        "Open in Browser",
                        () -> Opener.browse(this, model.addressProperty().getValue()))
                .on("Shortcut+Shift+B")
                .when(isRunning());
    }

    public Command togglePicking() {
        return Command.toggling(model.pickingProperty(), "Use the Preview", "Pick in the Preview")
                .on("Shortcut+I");
    }

    private Node pickButton() {
        ToggleButton button = styled(new ToggleButton(null, Widgets.icon(Feather.CROSSHAIR)), "quiet", "icon-only");
        button.setId("pick");
        button.setFocusTraversable(false);
        button.selectedProperty().bindBidirectional(model.pickingProperty());
        return Widgets.hinted(button, togglePicking().hint());
    }

    private Node scratchButton() {
        Node button = Widgets.iconButton(
                Feather.FOLDER,
                "Show the scratch folder",
                () -> model.scratchFolderProperty().getValue().ifPresent(this::showFolder));
        model.scratchFolderProperty().subscribe(folder -> Widgets.show(button, folder.isPresent()));
        return button;
    }

    private void showFolder(Path folder) {
        try {
            Opener.showFolder(this, Files.createDirectories(folder));
        } catch (IOException failure) {
            Sheet.tell(this, "The folder cannot be made", FileErrors.describe(failure));
        }
    }

    private ObservableValue<Boolean> isRunning() {
        return model.addressProperty().map(address -> true).orElse(false);
    }

    private void connect(@Nullable URI address) {
        if (page != null) {
            page.close();
        }
        page = address == null ? null : new EmbeddedPage(model, address, storage, screen);
        refresh();
    }

    private void refresh() {
        String failure = model.failureProperty().getValue();
        if (!failure.isEmpty()) {
            stage.getChildren()
                    .setAll(Widgets.emptyState(Feather.ALERT_TRIANGLE, "The preview could not start", failure));
        } else if (!model.canRunProperty().getValue()) {
            stage.getChildren()
                    .setAll(Widgets.emptyState(
                            Feather.HOME,
                            "Nothing to show yet",
                            "Add a Group to the canvas, or right-click a visual component and choose Set as Root."));
        } else {
            stage.getChildren().setAll(page == null ? Widgets.label("Starting the preview…", "caption") : page);
        }
    }
}

package dev.soba.app.transfer;

import dev.soba.app.database.Parts;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;

/** The small views that the sheets of this package share. */
final class TransferParts {
    private TransferParts() {}

    static VBox page(Node... content) {
        VBox page = Parts.dressed(Widgets.styled(new VBox(content), "transfer"));
        page.getStylesheets().add(Theme.stylesheet(TransferParts.class, "transfer.css"));
        return page;
    }

    /** A bar while the job runs, and the cause if it has failed. */
    static Node status(Job job) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.progress());
        bar.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(bar, Priority.ALWAYS);
        Label doing = Widgets.label("", "muted");
        doing.textProperty().bind(job.activity());
        HBox running = Parts.line(doing, bar);
        Label failure = Parts.message(job.failure(), "error-text");
        VBox status = new VBox(running, failure);
        running.managedProperty().bind(running.visibleProperty());
        running.visibleProperty().bind(job.activity().map(text -> !text.isEmpty()));
        status.managedProperty().bind(running.visibleProperty().or(failure.visibleProperty()));
        return status;
    }

    static <T> Dropdown choice(String shown, List<T> values, Function<T, String> nameOf, Consumer<T> onChoose) {
        Dropdown dropdown = new Dropdown();
        dropdown.showChoice(shown, null);
        dropdown.setOnAction(event -> {
            ContextMenu menu = new ContextMenu();
            for (T value : values) {
                CheckMenuItem item = new CheckMenuItem(nameOf.apply(value));
                item.setMnemonicParsing(false);
                item.setSelected(item.getText().equals(shown));
                item.setOnAction(chosen -> onChoose.accept(value));
                menu.getItems().add(item);
            }
            menu.show(dropdown, Side.BOTTOM, 0, 4);
        });
        return dropdown;
    }

    static Optional<Path> askWhereToSave(Node anchor, String name) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Save the export");
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(anchor.getScene().getWindow()))
                .map(File::toPath);
    }
}

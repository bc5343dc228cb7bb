package dev.soba.app.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.DirectoryChooser;

/** A folder that can be typed or chosen. */
public final class PathField extends HBox {
    private final TextField text = new TextField();

    private PathField(String chooserTitle) {
        super(8);
        setHgrow(text, Priority.ALWAYS);
        getStyleClass().add("path-field");
        getChildren().addAll(text, Widgets.button("Choose…", () -> choose(chooserTitle)));
    }

    public static PathField ofFolder(String chooserTitle) {
        return new PathField(chooserTitle);
    }

    public void setText(String path) {
        text.setText(path);
    }

    /** What was entered, with a leading ~ and a relative path both taken from the home folder. */
    public Optional<Path> path() {
        String entered = text.getText().strip();
        try {
            Path home = Path.of(System.getProperty("user.home"));
            return entered.isEmpty()
                    ? Optional.empty()
                    : Optional.of(home.resolve(entered.replaceFirst("^~([/\\\\]|$)", ""))
                            .normalize());
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private void choose(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        path().filter(Files::isDirectory).ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        File chosen = chooser.showDialog(getScene().getWindow());
        if (chosen != null) {
            text.setText(chosen.getPath());
        }
    }
}

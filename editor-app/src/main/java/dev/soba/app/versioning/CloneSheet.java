package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;

import dev.soba.app.git.Progress;
import dev.soba.app.git.Remote;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.FileNames;
import dev.soba.app.ui.PathField;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.secrets.SecretStore;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for a repository's address, clones it, and opens the project in it. */
public final class CloneSheet {
    private final Settings settings;
    private final Background background;
    private final SecretStore secrets;
    private final Consumer<Path> open;
    private final Sheet sheet = new Sheet("Clone a project", 500);
    private final TextField address = new TextField();
    private final PathField location = PathField.ofFolder("Keep the project in");
    private final Label status = paragraph("", "muted");
    private final ProgressBar bar = new ProgressBar();
    private final ObjectProperty<Optional<Progress>> running = new SimpleObjectProperty<>(Optional.empty());

    public CloneSheet(Settings settings, Background background, SecretStore secrets, Consumer<Path> open) {
        this.settings = settings;
        this.background = background;
        this.secrets = secrets;
        this.open = open;
    }

    public void show(Node anchor) {
        address.setId("clone-address");
        address.setPromptText("https://github.com/team/app.git");
        location.setText(settings.projectsFolder().toString());
        bar.setMaxWidth(Double.MAX_VALUE);
        running.subscribe(now -> Widgets.show(bar, now.isPresent()));
        status.textProperty().subscribe(text -> Widgets.show(status, !text.isEmpty()));
        sheet.message("Gets a project, with its whole history, from a git server.")
                .content(new VBox(6, label("Address", "muted"), address))
                .content(new VBox(6, label("Location", "muted"), location))
                .content(VersionsPanel.dressed(new VBox(8, bar, status), "cloning"))
                .cancellable()
                .onClose(() -> running.get().ifPresent(Progress::cancel));
        Button clone = sheet.primary("Clone", () -> start(anchor));
        clone.setId("confirm-clone");
        clone.disableProperty().bind(running.map(Optional::isPresent));
        sheet.show(anchor);
    }

    private void start(Node anchor) {
        String typed = address.getText().strip();
        Optional<Path> parent = location.path();
        Optional<String> objection =
                parent.isEmpty() ? Optional.of("Choose a folder to keep the project in.") : Remote.objectionTo(typed);
        if (objection.isPresent()) {
            tell(objection.get(), true);
            return;
        }
        Path folder = parent.orElseThrow()
                .resolve(FileNames.of(typed.replaceFirst("(\\.git)?/*$", "").replaceFirst(".*[/:\\\\]", "")));
        Progress progress = new Progress((task, share) -> background.ui().execute(() -> {
            bar.setProgress(share);
            tell(task, false);
        }));
        running.set(Optional.of(progress));
        bar.setProgress(-1);
        tell("Connecting", false);
        background.run(
                () -> Remote.cloneInto(folder, typed, SheetQuestions.loginIn(anchor, secrets), progress),
                project -> {
                    running.set(Optional.empty());
                    if (!progress.isCancelled()) {
                        sheet.closing(() -> open.accept(project)).run();
                    }
                },
                cause -> {
                    running.set(Optional.empty());
                    tell(cause, true);
                });
    }

    private void tell(String text, boolean isFailure) {
        status.setText(text);
        Widgets.toggleClass(status, "error-text", isFailure);
    }
}

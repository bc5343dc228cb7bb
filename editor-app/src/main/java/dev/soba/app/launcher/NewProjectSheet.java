package dev.soba.app.launcher;

import static dev.soba.app.ui.Widgets.label;

import dev.soba.app.settings.Settings;
import dev.soba.app.templates.Template;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.FileNames;
import dev.soba.app.ui.PathField;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for the name and place of a project, and makes it from a template. */
final class NewProjectSheet {

    private final Template template;
    private final Settings settings;
    private final Background background;
    private final Consumer<Path> onCreated;
    private final Sheet sheet;
    private final ObjectProperty<Target> target;
    private final TextField name = new TextField();
    private final PathField location = PathField.ofFolder("Keep the project in");
    private final Label failure = Widgets.paragraph("", "error-text");

    NewProjectSheet(Template template, Settings settings, Background background, Consumer<Path> onCreated) {
        this.template = template;
        this.settings = settings;
        this.background = background;
        this.onCreated = onCreated;
        target = new SimpleObjectProperty<>(template.targets().get(0));

        location.setText(settings.projectsFolder().toString());
        name.setId("project-name");
        name.setText(freeName(template == Template.BLANK ? "My App" : template.title()));
        Widgets.show(failure, false);
        sheet = new Sheet("New project", 460)
                .message(template.description())
                .content(new VBox(6, label("Name", "muted"), name))
                .content(new VBox(
                        6,
                        label("Made for", "muted"),
                        Widgets.segments(template.targets(), target, TargetLooks::toggleOf)))
                .content(new VBox(6, label("Location", "muted"), location))
                .content(failure)
                .cancellable();
        sheet.primary("Create", this::create)
                .disableProperty()
                .bind(name.textProperty().map(String::isBlank));
    }

    void show(Node anchor) {
        sheet.show(anchor);
        name.selectAll();
    }

    private void create() {
        String projectName = name.getText().strip();
        Target primary = target.get();
        Path parent = location.path().orElse(null);
        if (parent == null) {
            fail("Choose a folder to keep the project in.");
            return;
        }
        background.run(
                () -> {
                    Path folder = parent.resolve(FileNames.of(projectName));
                    template.createIn(folder, projectName, primary);
                    settings.setProjectsFolder(parent);
                    return folder;
                },
                folder -> sheet.closing(() -> onCreated.accept(folder)).run(),
                this::fail);
    }

    private void fail(String cause) {
        failure.setText(cause);
        Widgets.show(failure, true);
    }

    private String freeName(String wanted) {
        String candidate = wanted;
        for (int number = 2; isTaken(candidate); number++) {
            candidate = wanted + " " + number;
        }
        return candidate;
    }

    private boolean isTaken(String candidate) {
        return location.path()
                .filter(parent -> Files.exists(parent.resolve(candidate)))
                .isPresent();
    }
}

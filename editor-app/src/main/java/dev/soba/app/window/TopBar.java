package dev.soba.app.window;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.preview.Device;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Logo;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The menus and the project's name, with target, device and Export on the right. */
final class TopBar extends HBox {
    TopBar(MainWindow window, Node menuBar, EditorSession session, ViewChoices choices, Command load, Command export) {
        Button home = Widgets.button("", window::closeProject, "quiet", "icon-only", "home");
        home.setGraphic(new Logo(24));
        home.setFocusTraversable(false);
        Label name = Widgets.label("", "strong", "project-name");
        name.textProperty().bind(session.projectProperty().map(Project::name));
        StackPane targets = new StackPane();
        choices.enabledTargets()
                .subscribe(enabled -> targets.getChildren()
                        .setAll(Widgets.segments(enabled, choices.target(), TargetLooks::toggleOf)));
        HBox devices = Widgets.segments(List.of(Device.values()), choices.device(), TopBar::buttonOf);
        Button loadButton = Widgets.button("Load as Extension", load::run);
        loadButton.setId("load-extension");
        choices.target().subscribe(target -> {
            Widgets.show(devices, target == Target.WEB);
            Widgets.show(loadButton, target == Target.EXTENSION);
        });
        Button exportButton = Widgets.button("Export", export::run, "accent");
        exportButton.setId("export");
        exportButton.setGraphic(Widgets.icon(Feather.UPLOAD));
        getStyleClass().add("top-bar");
        getChildren()
                .addAll(
                        Widgets.hinted(home, "All projects"),
                        menuBar,
                        new Spacer(),
                        name,
                        new Spacer(),
                        targets,
                        devices,
                        loadButton,
                        Widgets.hinted(exportButton, export.hint()));
    }

    private static ToggleButton buttonOf(Device device) {
        return Widgets.hinted(styled(new ToggleButton(null, Widgets.icon(device.icon())), "device"), device.label());
    }
}

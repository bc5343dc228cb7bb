package dev.soba.app.window;

import dev.soba.app.preview.Device;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Command;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.stage.Screen;

/** How the user has chosen to look at the project: for which target, on which device, with the preview where. */
final class ViewChoices {
    private static final double NARROWEST_SIDE_BY_SIDE = 1400;

    private final ObjectProperty<Target> target;
    private final ObjectProperty<Device> device = new SimpleObjectProperty<>(Device.PANEL);
    private final ObservableValue<List<Target>> enabledTargets;
    private final BooleanProperty previewShown;
    private final BooleanProperty previewAbove;
    private final ObservableValue<Optional<Dimension2D>> screen;

    ViewChoices(EditorSession session, Settings settings) {
        target = new SimpleObjectProperty<>(ProjectTargets.of(session.project()).primary());
        enabledTargets = session.projectProperty()
                .map(project -> ProjectTargets.of(project).enabled());
        enabledTargets.subscribe(enabled -> {
            if (!enabled.contains(target.get())) {
                target.set(ProjectTargets.of(session.project()).primary());
            }
        });
        // The other targets draw a device of their own.
        target.subscribe(chosen -> device.set(Device.PANEL));
        previewShown = settings.flag("previewShown", true);
        // A popup or a phone is upright, and would be a stamp in the low space above the canvas.
        boolean isUpright = target.get() == Target.EXTENSION || target.get() == Target.CAPACITOR;
        previewAbove = settings.flag(
                "previewAbove",
                !isUpright && Screen.getPrimary().getVisualBounds().getWidth() < NARROWEST_SIDE_BY_SIDE);
        screen = device.map(Device::screen);
    }

    ObjectProperty<Target> target() {
        return target;
    }

    ObservableValue<List<Target>> enabledTargets() {
        return enabledTargets;
    }

    ObjectProperty<Device> device() {
        return device;
    }

    ObservableValue<Optional<Dimension2D>> screen() {
        return screen;
    }

    ObservableValue<Boolean> previewShown() {
        return previewShown;
    }

    ObservableValue<Boolean> previewAbove() {
        return previewAbove;
    }

    Command togglePreview() {
        return Command.toggling(previewShown, "Hide Preview", "Show Preview").on("Shortcut+P");
    }

    Command movePreview() {
        return Command.toggling(previewAbove, "Preview Beside Canvas", "Preview Above Canvas");
    }
}

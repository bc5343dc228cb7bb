package dev.soba.app.ui;

import dev.soba.core.catalogue.Target;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;

/** How the editor presents a target. */
public record TargetLooks(String fullName, String description, Feather icon) {
    public static TargetLooks of(Target target) {
        return switch (target) {
            case WEB -> new TargetLooks("Web site", "For any static host", Feather.GLOBE);
            case EXTENSION -> new TargetLooks("Browser extension", "Chrome, Edge, Firefox", Feather.CHROME);
            case CAPACITOR -> new TargetLooks("Mobile app", "iOS and Android", Feather.SMARTPHONE);
            case ELECTRON -> new TargetLooks("Desktop app", "Windows, macOS, Linux", Feather.MONITOR);
        };
    }

    /** A segment that stands for a target. */
    public static ToggleButton toggleOf(Target target) {
        ToggleButton button =
                new ToggleButton(target.label(), Widgets.icon(of(target).icon()));
        button.setId("target-" + target.id());
        return Widgets.hinted(button, of(target).fullName());
    }
}

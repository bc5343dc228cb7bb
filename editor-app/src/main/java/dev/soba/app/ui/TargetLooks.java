package dev.soba.app.ui;

import dev.soba.core.catalogue.Target;
import org.kordamp.ikonli.feather.Feather;

/** How the editor presents a target. */
public record TargetLooks(String name, String fullName, String description, Feather icon) {
    public static TargetLooks of(Target target) {
        return switch (target) {
            case WEB -> new TargetLooks("Web", "Web site", "Plain files for any static host", Feather.GLOBE);
            case EXTENSION ->
                new TargetLooks("Extension", "Chrome extension", "A popup in the browser's toolbar", Feather.CHROME);
        };
    }
}

package dev.soba.app.records;

import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import javafx.scene.Parent;

/** Brings the browser's styles to a view, which a sheet or flyout would not inherit. */
final class Looks {
    private Looks() {}

    static <T extends Parent> T dressed(T view, String styleClass) {
        view.getStylesheets().add(Theme.stylesheet(Looks.class, "records.css"));
        return Widgets.styled(view, "record-view", styleClass);
    }
}

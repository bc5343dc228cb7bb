package dev.soba.app.properties.editors;

import dev.soba.app.ui.Widgets;
import javafx.scene.control.Label;

/** Shows why an input was refused. */
public final class Objections {
    private Objections() {}

    /** A line that takes no room while it has no text. */
    public static Label label() {
        Label label = Widgets.paragraph("", "error-text", "objection");
        label.textProperty().subscribe(text -> Widgets.show(label, !text.isEmpty()));
        return label;
    }
}

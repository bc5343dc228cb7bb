package dev.soba.app.properties.editors;

import dev.soba.app.ui.Flyout;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The flyout of a control: below it, or above if there is no room, with their right edges in line. */
final class Picker {
    private static final int GAP = 4;

    private final Node control;
    private @Nullable Flyout flyout;

    Picker(Node control) {
        this.control = control;
    }

    void show(Region content) {
        content.getStylesheets().add(Theme.stylesheet(Picker.class, "pickers.css"));
        Bounds place = control.getLayoutBounds();
        double roomBelow =
                control.getScene().getHeight() - control.localToScene(place).getMaxY();
        double top =
                roomBelow > content.getPrefHeight() + GAP ? place.getHeight() + GAP : -content.getPrefHeight() - GAP;
        flyout = new Flyout(Widgets.styled(content, "value-picker"));
        flyout.show(control, new Point2D(place.getWidth() - content.getPrefWidth(), top));
    }

    void close() {
        if (flyout != null) {
            flyout.close();
        }
    }
}

package dev.soba.app.ui;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The flyout of a control: below it if there is room, else above it, else beside it. */
public final class Picker {
    private static final int GAP = 4;

    private final Node control;
    private @Nullable Flyout flyout;

    public Picker(Node control) {
        this.control = control;
    }

    public void show(Region content) {
        content.getStylesheets().add(Theme.stylesheet(Picker.class, "pickers.css"));
        flyout = new Flyout(Widgets.styled(content, "value-picker"));
        flyout.show(control, placeFor(content.getPrefWidth(), content.getPrefHeight()));
    }

    private Point2D placeFor(double width, double height) {
        Bounds bounds = control.localToScene(control.getLayoutBounds());
        if (bounds.getMaxY() + GAP + height < control.getScene().getHeight()) {
            return new Point2D(bounds.getWidth() - width, bounds.getHeight() + GAP);
        }
        return bounds.getMinY() > height + GAP
                ? new Point2D(bounds.getWidth() - width, -height - GAP)
                : new Point2D(-width - GAP, -height / 2);
    }

    public void close() {
        if (flyout != null) {
            flyout.close();
        }
    }
}

package dev.soba.app.schema;

import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/** Content that is as high as it needs up to a limit, and scrolls beyond that. */
public final class CappedPane extends ScrollPane {
    private final double limit;

    public CappedPane(double limit, Region content) {
        super(content);
        this.limit = limit;
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        // A scroll pane keeps its content's wishes for layout to itself.
        content.needsLayoutProperty().subscribe(isNeeded -> {
            if (isNeeded) {
                requestLayout();
            }
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.min(limit, Math.ceil(getContent().prefHeight(width)));
    }
}

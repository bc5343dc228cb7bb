package dev.soba.app.ui;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A card that floats inside the window until Escape or a click beside it. */
public final class Flyout {
    private static final double MARGIN = 12;

    private final Region card;
    private final Pane layer;
    private @Nullable Node anchor;

    /** Takes content that has its preferred width and height set. */
    public Flyout(Region content) {
        card = Widgets.styled(content, "floating");
        layer = new Pane(card);
        layer.setOnMousePressed(event -> {
            if (event.getTarget().equals(layer)) {
                close();
            }
        });
        layer.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                close();
            }
        });
    }

    /** Shows the card at a point of a node, moved as needed to fit. That node gets the focus back afterwards. */
    public void show(Node owner, Point2D at) {
        anchor = owner;
        StackPane root = (StackPane) owner.getScene().getRoot();
        Point2D wanted = owner.localToScene(at);
        card.relocate(
                Math.rint(Math.max(MARGIN, Math.min(wanted.getX(), root.getWidth() - card.getPrefWidth() - MARGIN))),
                Math.rint(Math.max(MARGIN, Math.min(wanted.getY(), root.getHeight() - card.getPrefHeight() - MARGIN))));
        root.getChildren().add(layer);
    }

    public void close() {
        if (layer.getParent() instanceof Pane root && anchor != null) {
            root.getChildren().remove(layer);
            anchor.requestFocus();
        }
    }
}

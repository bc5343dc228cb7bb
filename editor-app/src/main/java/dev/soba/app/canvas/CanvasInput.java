package dev.soba.app.canvas;

import dev.soba.app.canvas.Gesture.Hover;
import dev.soba.app.canvas.Gesture.Wiring;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Routes the surface's mouse, trackpad and key events to the view models and commands. */
final class CanvasInput {
    private static final double ZOOM_PER_SCROLL_PIXEL = 1.004;
    private static final double NUDGE = 10;

    private final Node surface;
    private final CanvasViewModel canvas;
    private final PointerViewModel pointer;
    private final CanvasCommands commands;
    private final Function<Point2D, Optional<String>> nodeWithBadgeAt;
    private @Nullable Point2D panningFrom;
    private boolean spaceHeld;

    CanvasInput(
            Node surface,
            CanvasViewModel canvas,
            PointerViewModel pointer,
            CanvasCommands commands,
            Function<Point2D, Optional<String>> nodeWithBadgeAt) {
        this.nodeWithBadgeAt = nodeWithBadgeAt;
        this.surface = surface;
        this.canvas = canvas;
        this.pointer = pointer;
        this.commands = commands;
    }

    void attach() {
        surface.setOnMouseMoved(this::moved);
        surface.setOnMouseExited(event -> exited());
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::dragged);
        surface.setOnMouseReleased(this::released);
        surface.setOnScroll(this::scrolled);
        surface.setOnZoom(event -> canvas.zoom(event.getZoomFactor(), new Point2D(event.getX(), event.getY())));
        surface.setOnKeyPressed(this::keyPressed);
        surface.setOnKeyReleased(event -> holdSpace(spaceHeld && event.getCode() != KeyCode.SPACE));
        surface.focusedProperty().subscribe(focused -> holdSpace(false));
    }

    private void moved(MouseEvent event) {
        Point2D point = onCanvas(event);
        commands.pointAt(point);
        pointer.hover(point);
        if (!spaceHeld) {
            surface.setCursor(pointer.connectorAt(point).isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        }
    }

    private void exited() {
        if (pointer.gesture() instanceof Hover) {
            pointer.cancel();
        }
    }

    private void pressed(MouseEvent event) {
        surface.requestFocus();
        commands.hideMenu();
        commands.pointAt(onCanvas(event));
        if (event.getButton() == MouseButton.PRIMARY && !spaceHeld) {
            nodeWithBadgeAt
                    .apply(onCanvas(event))
                    .ifPresentOrElse(
                            pointer::selectOnly,
                            () -> pointer.press(onCanvas(event), event.isShiftDown() || event.isShortcutDown()));
        } else {
            panningFrom = inView(event);
        }
    }

    private void dragged(MouseEvent event) {
        if (panningFrom == null) {
            pointer.drag(onCanvas(event));
        } else {
            surface.setCursor(Cursor.CLOSED_HAND);
            canvas.pan(inView(event).subtract(panningFrom));
            panningFrom = inView(event);
        }
    }

    private void released(MouseEvent event) {
        boolean wasPanning = panningFrom != null;
        boolean wasWiring = pointer.gesture() instanceof Wiring;
        panningFrom = null;
        holdSpace(spaceHeld);
        commands.pointAt(onCanvas(event));
        if (!wasPanning) {
            pointer.release(onCanvas(event));
        }
        if (!event.isStillSincePress() || wasWiring) {
            return;
        }
        if (event.getButton() == MouseButton.SECONDARY) {
            pointer.selectAt(onCanvas(event));
            commands.showMenu(event.getScreenX(), event.getScreenY());
        } else if (!wasPanning && event.getClickCount() == 2) {
            commands.activate();
        }
    }

    private void scrolled(ScrollEvent event) {
        if (event.isShortcutDown() || event.isControlDown()) {
            canvas.zoom(Math.pow(ZOOM_PER_SCROLL_PIXEL, event.getDeltaY()), new Point2D(event.getX(), event.getY()));
        } else {
            canvas.pan(new Point2D(event.getDeltaX(), event.getDeltaY()));
        }
        event.consume();
    }

    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        double step = event.isShiftDown() ? 5 * NUDGE : NUDGE;
        switch (event.getCode()) {
            case SPACE -> holdSpace(true);
            case ESCAPE -> escape();
            case DELETE, BACK_SPACE -> commands.delete().run();
            case ENTER -> commands.activate();
            case LEFT -> commands.nudge(-step, 0);
            case RIGHT -> commands.nudge(step, 0);
            case UP -> commands.nudge(0, -step);
            case DOWN -> commands.nudge(0, step);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void escape() {
        if (pointer.gesture() instanceof Hover) {
            commands.deselect();
        }
        pointer.cancel();
    }

    private void holdSpace(boolean held) {
        spaceHeld = held;
        surface.setCursor(held ? Cursor.OPEN_HAND : Cursor.DEFAULT);
    }

    private Point2D onCanvas(MouseEvent event) {
        return canvas.viewport().toCanvas(inView(event));
    }

    private static Point2D inView(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}

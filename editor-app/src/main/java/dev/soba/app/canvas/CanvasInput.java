package dev.soba.app.canvas;

import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.gesture.Target;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Routes the surface's mouse, trackpad and key events to the view models and commands. */
final class CanvasInput {
    private static final double ZOOM_PER_SCROLL_PIXEL = 1.004;

    private final Canvas surface;
    private final CanvasViewModel canvas;
    private final PointerViewModel pointer;
    private final CanvasCommands commands;
    private final CanvasMenu menu;
    private final CanvasKeys keys;
    private @Nullable Point2D panningFrom;
    private boolean spaceHeld;
    private boolean draggedWithAlt;

    CanvasInput(Canvas surface, CanvasViewModel canvas, CanvasKeys keys) {
        this.surface = surface;
        this.canvas = canvas;
        this.keys = keys;
        pointer = keys.pointer();
        commands = keys.commands();
        menu = keys.menu();
    }

    void attach() {
        surface.setOnMouseMoved(this::moved);
        surface.setOnMouseExited(event -> stopHovering());
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::dragged);
        surface.setOnMouseReleased(this::released);
        surface.setOnScroll(this::scrolled);
        surface.setOnZoom(event -> canvas.zoom(event.getZoomFactor(), new Point2D(event.getX(), event.getY())));
        surface.setOnKeyPressed(this::keyPressed);
        surface.setOnKeyReleased(this::keyReleased);
        surface.focusedProperty().subscribe(focused -> holdSpace(false));
        canvas.viewportProperty().subscribe((before, after) -> stopHovering());
    }

    private void moved(MouseEvent event) {
        commands.pointAt(onCanvas(event));
        pointer.hover(onCanvas(event));
        holdSpace(spaceHeld);
    }

    private void stopHovering() {
        if (pointer.gesture() instanceof Gesture.Hover) {
            pointer.cancel();
        }
    }

    private void pressed(MouseEvent event) {
        surface.requestFocus();
        menu.hide();
        commands.pointAt(onCanvas(event));
        if (event.getButton() == MouseButton.PRIMARY && !spaceHeld) {
            pointer.press(onCanvas(event), event.isShiftDown() || event.isShortcutDown());
        } else {
            panningFrom = inView(event);
        }
    }

    private void dragged(MouseEvent event) {
        if (panningFrom == null) {
            draggedWithAlt |= event.isAltDown();
            pointer.drag(onCanvas(event), event.isAltDown());
        } else {
            surface.setCursor(Cursor.CLOSED_HAND);
            canvas.pan(inView(event).subtract(panningFrom));
            panningFrom = inView(event);
        }
    }

    private void released(MouseEvent event) {
        boolean wasPanning = panningFrom != null;
        boolean wasPlainPress =
                pointer.gesture() instanceof Gesture.Press press && !PointerViewModel.isButton(press.target());
        panningFrom = null;
        commands.pointAt(onCanvas(event));
        if (!wasPanning) {
            pointer.release(onCanvas(event), event.isAltDown());
        }
        holdSpace(spaceHeld);
        if (!event.isStillSincePress()) {
            return;
        }
        if (event.getButton() == MouseButton.SECONDARY) {
            pointer.selectAt(onCanvas(event));
            menu.show(new Point2D(event.getScreenX(), event.getScreenY()));
        } else if (event.getButton() == MouseButton.BACK) {
            keys.view().back().run();
        } else if (event.getButton() == MouseButton.FORWARD) {
            keys.view().forward().run();
        } else if (wasPlainPress && event.getClickCount() == 2) {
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
        if (event.getCode() == KeyCode.SPACE) {
            holdSpace(true);
            event.consume();
        } else if (keys.handle(event)) {
            event.consume();
        }
    }

    private void keyReleased(KeyEvent event) {
        holdSpace(spaceHeld && event.getCode() != KeyCode.SPACE);
        if (draggedWithAlt && event.getCode() == KeyCode.ALT) {
            draggedWithAlt = false;
            event.consume(); // The menu bar would take it for a tap on Alt.
        }
    }

    private void holdSpace(boolean held) {
        spaceHeld = held;
        surface.setCursor(held ? Cursor.OPEN_HAND : cursorFor(pointer.gesture().hovered()));
    }

    private static Cursor cursorFor(Target target) {
        if (target instanceof Target.Connector || target instanceof Target.RowEnd) {
            return Cursor.CROSSHAIR;
        }
        if (target instanceof Target.FrameEdge edge) {
            int diagonal = edge.horizontal() * edge.vertical();
            Cursor straight = edge.horizontal() == 0 ? Cursor.V_RESIZE : Cursor.H_RESIZE;
            return diagonal == 0 ? straight : (diagonal > 0 ? Cursor.SE_RESIZE : Cursor.NE_RESIZE);
        }
        return PointerViewModel.isButton(target) ? Cursor.HAND : Cursor.DEFAULT;
    }

    private Point2D onCanvas(MouseEvent event) {
        return canvas.viewport().toCanvas(inView(event));
    }

    private static Point2D inView(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}

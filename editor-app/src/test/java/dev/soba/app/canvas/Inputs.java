package dev.soba.app.canvas;

import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;

/** The events that a trackpad sends, which no robot can, and those of a mouse without its delays. */
public final class Inputs {
    private Inputs() {}

    public static void scroll(Canvas surface, double x, double y) {
        surface.fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                x,
                y,
                x,
                y,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
    }

    public static void pinch(Canvas surface, Point2D onScreen, double factor) {
        Point2D at = surface.localToScene(surface.screenToLocal(onScreen));
        surface.fireEvent(new ZoomEvent(
                ZoomEvent.ZOOM,
                at.getX(),
                at.getY(),
                onScreen.getX(),
                onScreen.getY(),
                false,
                false,
                false,
                false,
                false,
                false,
                factor,
                factor,
                null));
    }

    public static void mouse(Canvas surface, EventType<MouseEvent> type, Point2D onScreen) {
        Point2D at = surface.localToScene(surface.screenToLocal(onScreen));
        surface.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                onScreen.getX(),
                onScreen.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                !type.equals(MouseEvent.MOUSE_RELEASED),
                false,
                false,
                false,
                false,
                false,
                null));
    }

    public static Canvas surfaceOf(GraphCanvas canvas) {
        return (Canvas) canvas.getChildren().get(1);
    }
}

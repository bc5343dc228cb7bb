package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.model.Curve;
import dev.soba.app.properties.model.Gesture;
import dev.soba.app.properties.model.PortViewModel;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;

/** Progress over time, with two handles to drag. There is room above and below for a curve that overshoots. */
final class CurvePlot extends Pane {
    private static final double LEFT = 22;
    private static final double WIDTH = 180;
    private static final double HEIGHT = 116;
    private static final double OVERSHOOT = 50;

    private final PortViewModel target;
    private Gesture drag;

    CurvePlot(PortViewModel target) {
        this.target = target;
        drag = target.startGesture();
        Circle first = handle(true);
        Circle second = handle(false);
        CubicCurve line = styled(new CubicCurve(x(0), y(0), 0, 0, 0, 0, x(1), y(1)), "curve");
        line.controlX1Property().bind(first.centerXProperty());
        line.controlY1Property().bind(first.centerYProperty());
        line.controlX2Property().bind(second.centerXProperty());
        line.controlY2Property().bind(second.centerYProperty());
        getChildren()
                .addAll(
                        styled(new Rectangle(x(0), y(1), WIDTH, HEIGHT), "range"),
                        arm(0, first),
                        arm(1, second),
                        line,
                        first,
                        second);
        getStyleClass().add("curve-plot");
        setMinHeight(HEIGHT + 2 * OVERSHOOT);
        setPrefHeight(HEIGHT + 2 * OVERSHOOT);
    }

    static Node thumbnail(Curve curve, double size) {
        return styled(
                new CubicCurve(
                        0,
                        size,
                        curve.x1() * size,
                        (1 - curve.y1()) * size,
                        curve.x2() * size,
                        (1 - curve.y2()) * size,
                        size,
                        0),
                "curve-thumbnail");
    }

    private Circle handle(boolean first) {
        Circle handle = styled(new Circle(6), "handle");
        target.follow(() -> {
            Curve curve = Curve.of(target.value());
            handle.setCenterX(x(first ? curve.x1() : curve.x2()));
            handle.setCenterY(withinPlot(y(first ? curve.y1() : curve.y2())));
        });
        handle.setOnMousePressed(press -> drag = target.startGesture());
        handle.setOnMouseDragged(mouse -> drag.set(Curve.of(target.value())
                .withHandle(first, (mouse.getX() - LEFT) / WIDTH, (y(0) - withinPlot(mouse.getY())) / HEIGHT)
                .into(target.value())));
        return handle;
    }

    private static Line arm(double end, Circle handle) {
        Line arm = styled(new Line(x(end), y(end), 0, 0), "arm");
        arm.endXProperty().bind(handle.centerXProperty());
        arm.endYProperty().bind(handle.centerYProperty());
        return arm;
    }

    private static double withinPlot(double y) {
        return Math.max(3, Math.min(HEIGHT + 2 * OVERSHOOT - 3, y));
    }

    private static double x(double time) {
        return LEFT + time * WIDTH;
    }

    private static double y(double progress) {
        return OVERSHOOT + (1 - progress) * HEIGHT;
    }
}

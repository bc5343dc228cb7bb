package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Curve;
import dev.soba.app.canvas.layout.Wire;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Paints wires, in canvas units. Signals differ from values in shape as well as in colour. */
final class WirePainter {
    private final GraphicsContext graphics;
    private final Palette palette;

    WirePainter(GraphicsContext graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
    }

    void paintPlain(Wire wire, double lineWidth) {
        Curve curve = wire.curve();
        graphics.setStroke(colorOf(wire));
        graphics.setLineWidth(lineWidth);
        graphics.strokeLine(
                curve.start().getX(),
                curve.start().getY(),
                curve.end().getX(),
                curve.end().getY());
    }

    void paint(Wire wire, boolean emphasised) {
        graphics.setLineDashes(
                switch (wire.kind()) {
                    case VALUE -> new double[0];
                    case SIGNAL -> new double[] {6, 4};
                    case FAULTY -> new double[] {1, 4};
                });
        stroke(wire.curve(), colorOf(wire).deriveColor(0, 1, 1, emphasised ? 1 : 0.75), emphasised ? 2.1 : 1.4);
        graphics.setLineDashes();
    }

    void paintHalo(Wire wire) {
        stroke(wire.curve(), palette.of("-color-accent-muted"), 7);
    }

    void paintGlow(Wire wire, String token) {
        stroke(wire.curve(), palette.of(token, 0.3), 7);
    }

    void paintDraft(Curve curve) {
        Color color = palette.of("-color-accent-fg");
        stroke(curve, color, 1.8);
        paintEnds(curve, color, false);
    }

    /** The ends go over the cards: a dot, or a diamond for a signal, at the output and an arrow at the input. */
    void paintEnds(Wire wire) {
        paintEnds(wire.curve(), colorOf(wire), wire.kind() == Wire.Kind.SIGNAL);
    }

    private void paintEnds(Curve curve, Color color, boolean signal) {
        double x = curve.start().getX();
        double y = curve.start().getY();
        graphics.setFill(color);
        if (signal) {
            graphics.fillPolygon(new double[] {x - 4.5, x, x + 4.5, x}, new double[] {y, y - 4.5, y, y + 4.5}, 4);
        } else {
            graphics.fillOval(x - 3.4, y - 3.4, 6.8, 6.8);
        }
        Point2D end = curve.end();
        double tip = end.getX() + 4 * curve.arrivalDirection();
        double base = end.getX() - 4 * curve.arrivalDirection();
        graphics.fillPolygon(
                new double[] {base, tip, base}, new double[] {end.getY() - 4.2, end.getY(), end.getY() + 4.2}, 3);
    }

    private void stroke(Curve curve, Color color, double lineWidth) {
        graphics.setStroke(color);
        graphics.setLineWidth(lineWidth);
        graphics.beginPath();
        graphics.moveTo(curve.start().getX(), curve.start().getY());
        graphics.bezierCurveTo(
                curve.startControl().getX(),
                curve.startControl().getY(),
                curve.endControl().getX(),
                curve.endControl().getY(),
                curve.end().getX(),
                curve.end().getY());
        graphics.stroke();
    }

    private Color colorOf(Wire wire) {
        return palette.of(
                switch (wire.kind()) {
                    case VALUE -> "-color-wire-value";
                    case SIGNAL -> "-color-wire-signal";
                    case FAULTY -> "-color-danger-fg";
                });
    }
}

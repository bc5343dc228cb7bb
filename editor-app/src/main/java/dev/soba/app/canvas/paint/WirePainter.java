package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Curve;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.WireMark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Paints wires, in canvas units. Signals differ from values in shape as well as in colour. */
final class WirePainter {
    private final Brush brush;
    private final GraphicsContext graphics;
    private final Palette palette;

    WirePainter(Brush brush) {
        this.brush = brush;
        graphics = brush.graphics();
        palette = brush.palette();
    }

    static String tokenOf(Wire wire) {
        return switch (wire.kind()) {
            case VALUE -> "-color-wire-value";
            case SIGNAL -> "-color-wire-signal";
            case FAULTY -> "-color-danger-fg";
        };
    }

    void paint(Wire wire, Picture picture) {
        List<String> glows = new ArrayList<>();
        for (WireMark mark : picture.marksOn(wire)) {
            if (mark instanceof WireMark.Glow glow) {
                glows.add(glow.color());
            }
        }
        for (int index = 0; index < glows.size(); index++) {
            stroke(wire.curve(), palette.of(glows.get(index), 0.34), 3 + 4 * (glows.size() - index));
        }
        boolean selected = wire.connection().equals(picture.selection().wire());
        if (selected) {
            stroke(wire.curve(), palette.of("-color-accent-fg", 0.6), 8);
        }
        boolean emphasised = selected
                || (picture.gesture().hovered() instanceof Target.OnWire hovered
                        && hovered.wire().connection().equals(wire.connection()))
                || Stream.of(wire.from(), wire.to())
                        .anyMatch(card -> picture.isHovered(card) || picture.isSelected(card));
        // A wire that only passes through says little about what is in view.
        boolean passing = !picture.area().contains(wire.curve().start())
                && !picture.area().contains(wire.curve().end());
        graphics.setLineDashes(
                switch (wire.kind()) {
                    case VALUE -> new double[0];
                    case SIGNAL -> new double[] {6, 4};
                    case FAULTY -> new double[] {1, 4};
                });
        double opacity = passing ? 0.3 : 0.75;
        stroke(wire.curve(), palette.of(tokenOf(wire), emphasised ? 1 : opacity), emphasised ? 2.1 : 1.4);
        graphics.setLineDashes();
    }

    void paintSpark(Wire wire, double progress) {
        Point2D at = wire.curve().pointAt(progress);
        brush.disc(at, 7, palette.of(tokenOf(wire), 0.3));
        brush.disc(at, 3.5, palette.of(tokenOf(wire)));
    }

    void paintDraft(Curve curve) {
        Color color = palette.of("-color-accent-fg");
        stroke(curve, color, 1.8);
        paintEnds(curve, color, false);
    }

    /** The ends go over the cards: a dot, or a diamond for a signal, at the output and an arrow at the input. */
    void paintEnds(Wire wire) {
        paintEnds(wire.curve(), palette.of(tokenOf(wire)), wire.kind() == Wire.Kind.SIGNAL);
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
}

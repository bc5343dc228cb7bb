package dev.soba.app.canvas.paint;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.kordamp.ikonli.Ikon;

/** The strokes that all painters share. */
record Brush(GraphicsContext graphics, Palette palette) {
    void fill(Rectangle2D area, double arc, Color color) {
        graphics.setFill(color);
        graphics.fillRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }

    void outline(Rectangle2D area, double arc, Color color, double lineWidth) {
        graphics.setStroke(color);
        graphics.setLineWidth(lineWidth);
        graphics.strokeRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }

    void disc(Point2D centre, double radius, Color color) {
        graphics.setFill(color);
        graphics.fillOval(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    void icon(Ikon icon, Font font, Color color, double centreX, double centreY) {
        text(Character.toString(icon.getCode()), font, color, centreX - font.getSize() / 2, centreY);
    }

    void text(String text, Font font, Color color, double left, double middle) {
        graphics.setFont(font);
        graphics.setFill(color);
        graphics.fillText(text, left, middle);
    }
}

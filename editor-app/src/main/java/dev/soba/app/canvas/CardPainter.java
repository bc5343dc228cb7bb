package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.ui.NodeIcons;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.NodeType;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Paints nodes, in canvas units. */
final class CardPainter {
    /** Text costs the most to paint, and below this scale nobody could read it. */
    static final double SMALLEST_DETAILED_SCALE = 0.36;

    static final double ARC = 14;

    private final GraphicsContext graphics;
    private final Palette palette;

    CardPainter(GraphicsContext graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
    }

    void paintPlain(Card card) {
        Rectangle2D bounds = card.bounds();
        graphics.setFill(tinted(card, 0.5));
        graphics.fillRect(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
    }

    void paint(Card card, boolean hovered, boolean carried) {
        Rectangle2D bounds = card.bounds();
        graphics.setGlobalAlpha(card.offstage() || carried ? 0.6 : 1);
        graphics.setFill(card.rows().isEmpty() ? tinted(card, 0.15) : palette.of("-color-node"));
        fillRounded(bounds, ARC);
        if (!card.rows().isEmpty()) {
            graphics.setFill(tinted(card, 0.15));
            graphics.fillRoundRect(bounds.getMinX(), bounds.getMinY(), Card.WIDTH, card.headerHeight(), ARC, ARC);
            graphics.fillRect(bounds.getMinX(), bounds.getMinY() + ARC, Card.WIDTH, card.headerHeight() - ARC);
        }
        graphics.setLineDashes(card.type() == null ? new double[] {4, 3} : new double[0]);
        outline(bounds, ARC, tinted(card, hovered ? 0.85 : 0.42), 1);
        graphics.setLineDashes();
        paintHeader(card);
        paintRows(card);
        graphics.setGlobalAlpha(1);
    }

    void paintHighlight(Card card, double lineWidth) {
        outline(Areas.grown(card.bounds(), 2.5), ARC + 5, palette.of("-color-accent-fg"), lineWidth);
    }

    void paintConnector(Card card) {
        Point2D centre = card.connector();
        disc(centre, 8, palette.of("-color-canvas"));
        disc(centre, 6.5, palette.of("-color-accent-emphasis"));
        graphics.setStroke(palette.of("-color-fg-emphasis"));
        graphics.setLineWidth(1.2);
        graphics.strokeLine(centre.getX() - 2.6, centre.getY(), centre.getX() + 2.6, centre.getY());
        graphics.strokeLine(centre.getX(), centre.getY() - 2.6, centre.getX(), centre.getY() + 2.6);
    }

    void paintProblem(Card card, Severity severity) {
        Point2D corner = Areas.topLeft(card.bounds()).add(1, 1);
        disc(corner, 8.5, palette.of("-color-canvas"));
        disc(corner, 7, palette.of(severity == Severity.ERROR ? "-color-danger-fg" : "-color-warning-fg"));
        graphics.setFill(palette.of("-color-canvas"));
        graphics.setFont(palette.title);
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.fillText("!", corner.getX(), corner.getY());
    }

    /** The line from a parent down to a child. */
    void paintBranch(Card parent, Card child) {
        double x = parent.bounds().getMinX() + Card.CHILD_INDENT / 2;
        double y = child.bounds().getMinY() + Card.HEADER_HEIGHT / 2;
        graphics.setStroke(palette.of("-color-border-default"));
        graphics.setLineWidth(1.2);
        graphics.strokeLine(x, parent.bounds().getMaxY(), x, y);
        graphics.strokeLine(x, y, child.bounds().getMinX(), y);
    }

    private void paintHeader(Card card) {
        NodeType type = card.type();
        Ikon icon = type == null ? Feather.HELP_CIRCLE : NodeIcons.of(type);
        double x = card.bounds().getMinX();
        double middle = card.bounds().getMinY() + card.headerHeight() / 2;
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.setFont(palette.icons);
        graphics.setFill(toneOf(card));
        graphics.fillText(Character.toString(icon.getCode()), x + Card.ROW_INSET, middle);

        int lines = card.title().size() + (card.subtitle().isEmpty() ? 0 : 1);
        double y = middle - (lines - 1) * Card.LINE_HEIGHT / 2;
        graphics.setFont(palette.title);
        graphics.setFill(palette.of("-color-fg-default"));
        for (String line : card.title()) {
            graphics.fillText(line, x + Card.TITLE_INSET, y);
            y += Card.LINE_HEIGHT;
        }
        graphics.setFont(palette.label);
        graphics.setFill(palette.of("-color-fg-muted"));
        graphics.fillText(card.subtitle(), x + Card.TITLE_INSET, y);
    }

    private void paintRows(Card card) {
        graphics.setFill(palette.of("-color-fg-default", 0.85));
        for (int index = 0; index < card.rows().size(); index++) {
            Card.Row row = card.rows().get(index);
            double x = row.onRight()
                    ? card.bounds().getMaxX() - Card.ROW_INSET
                    : card.bounds().getMinX() + Card.ROW_INSET;
            graphics.setTextAlign(row.onRight() ? TextAlignment.RIGHT : TextAlignment.LEFT);
            graphics.fillText(row.label(), x, card.rowY(index));
        }
    }

    private Color toneOf(Card card) {
        NodeType type = card.type();
        return palette.of(type == null ? "-color-fg-subtle" : NodeIcons.token(type));
    }

    private Color tinted(Card card, double strength) {
        return palette.of("-color-node").interpolate(toneOf(card), strength);
    }

    private void fillRounded(Rectangle2D area, double arc) {
        graphics.fillRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }

    private void outline(Rectangle2D area, double arc, Color color, double lineWidth) {
        graphics.setStroke(color);
        graphics.setLineWidth(lineWidth);
        graphics.strokeRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }

    private void disc(Point2D centre, double radius, Color color) {
        graphics.setFill(color);
        graphics.fillOval(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }
}

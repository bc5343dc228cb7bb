package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.gesture.Offer;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Face;
import dev.soba.app.canvas.layout.Row;
import dev.soba.core.analysis.Problem.Severity;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.feather.Feather;

/** Paints nodes, in canvas units. */
final class CardPainter {
    static final double ARC = 14;

    private final Brush brush;
    private final GraphicsContext graphics;
    private final Palette palette;

    CardPainter(Brush brush) {
        this.brush = brush;
        graphics = brush.graphics();
        palette = brush.palette();
    }

    void paint(Card card, Picture picture) {
        graphics.setGlobalAlpha(
                card.offstage()
                                || (picture.isCarried(card.id())
                                        && picture.selection().frame().isEmpty())
                        ? 0.6
                        : 1);
        graphics.setLineDashes(card.face().type() == null ? new double[] {4, 3} : new double[0]);
        paintBox(card, picture.isHovered(card), picture.offer());
        graphics.setLineDashes();
        if (card.face().canGroupPorts()) {
            boolean lit = picture.gesture().hovered().equals(new Target.Chevron(card));
            paintChevron(card.chevron(), card.hasGroupedPorts(), lit);
        }
        graphics.setGlobalAlpha(1);
    }

    void paintBox(Card card, boolean hovered, Optional<Offer> offer) {
        Rectangle2D bounds = card.bounds();
        brush.fill(bounds, ARC, card.rows().isEmpty() ? tinted(card, 0.15) : palette.of("-color-node"));
        if (!card.rows().isEmpty()) {
            double header = card.face().headerHeight();
            brush.fill(
                    new Rectangle2D(bounds.getMinX(), bounds.getMinY(), Card.WIDTH, header), ARC, tinted(card, 0.15));
            graphics.fillRect(bounds.getMinX(), bounds.getMinY() + ARC, Card.WIDTH, header - ARC);
        }
        brush.outline(bounds, ARC, tinted(card, hovered ? 0.85 : 0.42), 1);
        paintHeader(card);
        for (int index = 0; index < card.rows().size(); index++) {
            if (card.rows().get(index).role() == Row.Role.PORT) {
                paintPort(card, index, offer);
            } else {
                paintHeading(card, index);
            }
        }
    }

    void paintChevron(Point2D centre, boolean folded, boolean lit) {
        Color color = palette.of(lit ? "-color-fg-default" : "-color-fg-subtle");
        brush.icon(
                folded ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP, palette.icons, color, centre.getX(), centre.getY());
    }

    void paintHighlight(Card card, double lineWidth) {
        brush.outline(Areas.grown(card.bounds(), 2.5), ARC + 5, palette.of("-color-accent-fg"), lineWidth);
    }

    void paintConnector(Card card) {
        Point2D centre = card.connector();
        brush.disc(centre, 8, palette.of("-color-canvas"));
        brush.disc(centre, 6.5, palette.of("-color-accent-emphasis"));
        graphics.setStroke(palette.of("-color-fg-emphasis"));
        graphics.setLineWidth(1.2);
        graphics.strokeLine(centre.getX() - 2.6, centre.getY(), centre.getX() + 2.6, centre.getY());
        graphics.strokeLine(centre.getX(), centre.getY() - 2.6, centre.getX(), centre.getY() + 2.6);
    }

    void paintProblem(Card card, Severity severity) {
        Point2D corner = Areas.topLeft(card.bounds()).add(1, 1);
        brush.disc(corner, 8.5, palette.of("-color-canvas"));
        brush.disc(corner, 7, palette.of(Palette.tokenOf(severity)));
        graphics.setTextAlign(TextAlignment.CENTER);
        brush.text("!", palette.title, palette.of("-color-canvas"), corner.getX(), corner.getY());
        graphics.setTextAlign(TextAlignment.LEFT);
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
        Face face = card.face();
        double x = card.bounds().getMinX();
        double middle = card.bounds().getMinY() + face.headerHeight() / 2;
        brush.icon(face.icon(), palette.icons, palette.of(face.tone()), x + 17, middle);
        int lines = face.title().size() + (face.subtitle().isEmpty() ? 0 : 1);
        double y = middle - (lines - 1) * Card.LINE_HEIGHT / 2;
        for (String line : face.title()) {
            brush.text(line, palette.title, palette.of("-color-fg-default"), x + Card.TITLE_INSET, y);
            y += Card.LINE_HEIGHT;
        }
        brush.text(face.subtitle(), palette.label, palette.of("-color-fg-muted"), x + Card.TITLE_INSET, y);
    }

    private void paintPort(Card card, int index, Optional<Offer> offer) {
        Row row = card.rows().get(index);
        Optional<Offer> foreign = offer.filter(loose -> !loose.source().id().equals(card.id()));
        boolean lit = foreign.filter(loose -> loose.fits(row)).isPresent();
        double opacity = foreign.isPresent() && !lit ? 0.3 : 0.88;
        double y = card.rowY(index);
        if (lit) {
            Rectangle2D strip = new Rectangle2D(
                    card.bounds().getMinX() + 3, y - Row.HEIGHT / 2 + 1, Card.WIDTH - 6, Row.HEIGHT - 2);
            brush.fill(strip, 8, palette.of("-color-accent-subtle"));
        }
        double edge = card.rowEnd(index).getX();
        int inward = row.onRight() ? -1 : 1;
        Color iconColor = palette.of(lit ? "-color-accent-fg" : "-color-fg-subtle", opacity);
        brush.icon(PortIcons.of(row.kind()), palette.smallIcons, iconColor, edge + inward * (Row.INSET + 4), y);
        graphics.setTextAlign(row.onRight() ? TextAlignment.RIGHT : TextAlignment.LEFT);
        brush.text(
                row.label(),
                palette.label,
                palette.of("-color-fg-default", opacity),
                edge + inward * (Row.INSET + Row.ICON_WIDTH),
                y);
        graphics.setTextAlign(TextAlignment.LEFT);
    }

    private void paintHeading(Card card, int index) {
        Row row = card.rows().get(index);
        boolean closed = row.role() == Row.Role.CLOSED_GROUP;
        double x = card.bounds().getMinX() + Row.INSET;
        Color color = palette.of("-color-fg-muted");
        brush.icon(
                closed ? Feather.CHEVRON_RIGHT : Feather.CHEVRON_DOWN,
                palette.smallIcons,
                color,
                x + 4,
                card.rowY(index));
        String label = palette.titles().line(row.label(), Card.WIDTH - 4 * Row.INSET - Row.ICON_WIDTH);
        brush.text(label, palette.title, color, x + Row.ICON_WIDTH, card.rowY(index));
        if (closed) {
            graphics.setTextAlign(TextAlignment.RIGHT);
            brush.text(
                    String.valueOf(row.sockets().size()),
                    palette.label,
                    color,
                    card.bounds().getMaxX() - Row.INSET - 2,
                    card.rowY(index));
            graphics.setTextAlign(TextAlignment.LEFT);
        }
    }

    private Color tinted(Card card, double strength) {
        return palette.of("-color-node").interpolate(palette.of(card.face().tone()), strength);
    }
}

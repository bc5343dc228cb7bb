package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;

/** Paints the marks of overlays, in canvas units, and remembers where the badges are. */
final class OverlayPainter {
    private static final double BADGE_HEIGHT = 16;
    static final double BADGE_RISE = 12;
    private static final double BADGE_GAP = 3;
    private static final double ROOM_FOR_ICON = 19;
    private static final double TEXT_MARGIN = 6;

    private final GraphicsContext graphics;
    private final Palette palette;
    private final TextFit labels;
    private final Map<Rectangle2D, String> badges = new HashMap<>();

    OverlayPainter(GraphicsContext graphics, Palette palette, TextFit labels) {
        this.graphics = graphics;
        this.palette = palette;
        this.labels = labels;
    }

    /** The node whose badge the last frame showed at a point. */
    Optional<String> nodeWithBadgeAt(Point2D point) {
        return badges.entrySet().stream()
                .filter(badge -> badge.getKey().contains(point))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    void paint(List<Overlay> overlays, List<Card> cards, double scale) {
        badges.clear();
        if (overlays.isEmpty()) {
            return;
        }
        for (Card card : cards) {
            double right = card.bounds().getMaxX() - 2 * BADGE_GAP;
            for (Mark mark : overlays.stream()
                    .flatMap(overlay -> overlay.marksOn(card.id()).stream())
                    .toList()) {
                if (mark instanceof Mark.Veil) {
                    graphics.setFill(palette.of("-color-canvas", 0.55));
                    fill(Areas.grown(card.bounds(), 1), CardPainter.ARC);
                } else if (mark instanceof Mark.Ring ring) {
                    graphics.setStroke(palette.of(ring.color()));
                    graphics.setLineWidth(Math.max(1.3, 1.3 / scale));
                    outline(card.bounds(), CardPainter.ARC);
                } else if (mark instanceof Mark.Badge badge && scale >= CardPainter.SMALLEST_DETAILED_SCALE) {
                    right = paintBadge(badge, card, right) - BADGE_GAP;
                }
            }
        }
    }

    /** Gives the badge's left edge. */
    private double paintBadge(Mark.Badge badge, Card card, double right) {
        double width = ROOM_FOR_ICON + (badge.text().isEmpty() ? 0 : labels.widthOf(badge.text()) + TEXT_MARGIN);
        Rectangle2D area = new Rectangle2D(right - width, card.bounds().getMinY() - BADGE_RISE, width, BADGE_HEIGHT);
        double middle = Areas.centre(area).getY();
        graphics.setFill(palette.of("-color-node").interpolate(palette.of(badge.color()), 0.14));
        fill(area, BADGE_HEIGHT);
        graphics.setStroke(palette.of(badge.color()));
        graphics.setLineWidth(1);
        outline(area, BADGE_HEIGHT);
        graphics.setFill(palette.of(badge.color()));
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.setFont(palette.icons);
        graphics.fillText(Character.toString(badge.icon().getCode()), area.getMinX() + 4, middle);
        graphics.setFill(palette.of("-color-fg-default"));
        graphics.setFont(palette.label);
        graphics.fillText(badge.text(), area.getMinX() + ROOM_FOR_ICON, middle);
        badges.put(area, card.id());
        return area.getMinX();
    }

    private void fill(Rectangle2D area, double arc) {
        graphics.fillRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }

    private void outline(Rectangle2D area, double arc) {
        graphics.strokeRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }
}

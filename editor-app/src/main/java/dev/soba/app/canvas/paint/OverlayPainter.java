package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.WireMark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Paints the badges, rings and tags of overlays, in canvas units, and remembers where the badges are. */
final class OverlayPainter {
    private static final double BADGE_HEIGHT = 16;
    private static final double BADGE_GAP = 3;
    private static final double ROOM_FOR_ICON = 20;
    private static final double TEXT_MARGIN = 6;
    private static final double WIDEST_BADGE_TEXT = 100;
    private static final double WIDEST_TAG_TEXT = 220;

    private final Brush brush;
    private final Palette palette;
    private final Map<Rectangle2D, Target> badges = new HashMap<>();

    OverlayPainter(Brush brush) {
        this.brush = brush;
        palette = brush.palette();
    }

    /** The badge that the last painting showed at a point. */
    Optional<Target> badgeAt(Point2D point) {
        return badges.entrySet().stream()
                .filter(badge -> badge.getKey().contains(point))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    void forgetBadges() {
        badges.clear();
    }

    void paint(Card card, Picture picture) {
        List<Mark> marks = picture.marksOn(card);
        double lineWidth = Math.max(1.5, 1.5 * picture.pixel());
        int rings = 0;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Veil) {
                brush.fill(Areas.grown(card.bounds(), 1), CardPainter.ARC, palette.of("-color-canvas", 0.55));
            } else if (mark instanceof Mark.Ring ring) {
                double margin = rings++ * 1.6 * lineWidth;
                brush.outline(
                        Areas.grown(card.bounds(), margin),
                        CardPainter.ARC + 2 * margin,
                        palette.of(ring.color()),
                        lineWidth);
            }
        }
        double right = card.bounds().getMaxX() - 2 * BADGE_GAP;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Badge badge) {
                String text = palette.labels().line(badge.text(), WIDEST_BADGE_TEXT);
                double width =
                        ROOM_FOR_ICON + (text.isEmpty() ? 0 : palette.labels().widthOf(text) + TEXT_MARGIN);
                Rectangle2D area = new Rectangle2D(
                        right - width, card.bounds().getMinY() - Overlay.BADGE_RISE, width, BADGE_HEIGHT);
                paintPill(area, badge.color(), badge.icon(), List.of(text));
                badges.put(area, new Target.OnBadge(card, badge));
                right -= width + BADGE_GAP;
            }
        }
    }

    void paint(Overlay.Ghost ghost, Picture picture) {
        Rectangle2D area =
                new Rectangle2D(ghost.position().x(), ghost.position().y(), Card.WIDTH, Card.HEADER_HEIGHT);
        if (area.intersects(picture.area())) {
            double middle = area.getMinY() + area.getHeight() / 2;
            brush.fill(area, CardPainter.ARC, palette.of(ghost.color(), 0.1));
            brush.outline(area, CardPainter.ARC, palette.of(ghost.color(), 0.7), picture.pixel());
            brush.icon(
                    Feather.MINUS,
                    palette.badgeIcons,
                    palette.of(ghost.color()),
                    area.getMinX() + Card.TITLE_INSET / 2,
                    middle);
            brush.text(
                    palette.labels().line(ghost.text(), Card.WIDTH - Card.TITLE_INSET - TEXT_MARGIN),
                    palette.label,
                    palette.of(ghost.color()),
                    area.getMinX() + Card.TITLE_INSET,
                    middle);
        }
    }

    void paint(WireMark.Tag tag, Wire wire, Picture picture) {
        List<String> lines = palette.labels().lines(tag.text(), WIDEST_TAG_TEXT, 4);
        double width = ROOM_FOR_ICON
                + lines.stream().mapToDouble(palette.labels()::widthOf).max().orElse(0)
                + TEXT_MARGIN;
        double height = BADGE_HEIGHT + (lines.size() - 1) * Card.LINE_HEIGHT;
        Point2D at = wire.curve().middleWithin(picture.viewport().visibleArea(picture.size()));
        Rectangle2D area = new Rectangle2D(at.getX() - width / 2, at.getY() - height - 4, width, height);
        paintPill(area, WirePainter.tokenOf(wire), tag.icon(), lines);
    }

    private void paintPill(Rectangle2D area, String token, Ikon icon, List<String> lines) {
        double middle = area.getMinY() + BADGE_HEIGHT / 2;
        brush.fill(area, BADGE_HEIGHT, palette.of("-color-node").interpolate(palette.of(token), 0.14));
        brush.outline(area, BADGE_HEIGHT, palette.of(token), 1);
        brush.icon(icon, palette.badgeIcons, palette.of(token), area.getMinX() + ROOM_FOR_ICON / 2, middle);
        for (String line : lines) {
            brush.text(
                    line, palette.label, palette.of("-color-fg-default"), area.getMinX() + ROOM_FOR_ICON - 1, middle);
            middle += Card.LINE_HEIGHT;
        }
    }
}

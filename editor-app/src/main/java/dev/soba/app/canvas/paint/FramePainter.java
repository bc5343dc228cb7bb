package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.core.project.Frame;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Paints frames, in canvas units. */
final class FramePainter {
    private static final double NARROWEST_TITLED_PIXELS = 70;
    private static final double TITLE_PIXELS = 11;

    private final Brush brush;
    private final GraphicsContext graphics;
    private final Palette palette;
    private final CardPainter cards;

    FramePainter(Brush brush, CardPainter cards) {
        this.brush = brush;
        this.cards = cards;
        graphics = brush.graphics();
        palette = brush.palette();
    }

    /** An expanded frame, which lies behind the wires. */
    void paintBehind(FrameBox box, Picture picture) {
        Frame frame = box.frame();
        String token = FrameBox.tokenOf(frame.tint());
        brush.fill(box.bounds(), 2 * frame.radius(), palette.of(token, frame.opacity()));
        if (frame.border() != Frame.Border.NONE) {
            graphics.setLineDashes(frame.border() == Frame.Border.DASHED ? new double[] {5, 5} : new double[0]);
            brush.outline(box.bounds(), 2 * frame.radius(), palette.of(token, 0.5), 1.1);
            graphics.setLineDashes();
        }
        double y = box.bounds().getMinY() + FrameBox.PADDING + 0.42 * FrameBox.lineHeightOf(frame);
        // On a strong fill, the usual text colour would drown.
        Color color = frame.opacity() > 0.55
                ? palette.of("-color-canvas")
                : palette.of("-color-fg-default").interpolate(palette.of(token), 0.35);
        for (String line : box.lines()) {
            brush.text(
                    line,
                    palette.text(FrameBox.fontSizeOf(frame)),
                    color,
                    box.bounds().getMinX() + FrameBox.PADDING,
                    y);
            y += FrameBox.lineHeightOf(frame);
        }
        if (picture.editable() && (isHovered(box, picture) || isSelected(box, picture))) {
            cards.paintChevron(box.chevron(), false, picture.gesture().hovered() instanceof Target.FrameChevron);
        }
    }

    /** A collapsed frame, which lies among the nodes. */
    void paintBox(FrameBox box, Card card, Picture picture) {
        Color tone = palette.of(card.face().tone());
        brush.fill(
                Areas.shifted(card.bounds(), new Point2D(4, 4)),
                CardPainter.ARC,
                palette.of("-color-node").interpolate(tone, 0.3));
        cards.paintBox(card, isHovered(box, picture), Optional.empty());
        cards.paintChevron(box.chevron(), true, isHovered(box, picture));
    }

    /** From afar the titles keep their size, and are what one finds the way by. */
    void paintTitle(FrameBox box, Picture picture) {
        double pixels = box.bounds().getWidth() / picture.pixel();
        if (pixels >= NARROWEST_TITLED_PIXELS && !box.frame().text().isBlank()) {
            String title =
                    palette.labels().line(box.frame().title(), (pixels - 10) * FrameBox.LABEL_SIZE / TITLE_PIXELS);
            double width = palette.labels().widthOf(title) * TITLE_PIXELS / FrameBox.LABEL_SIZE;
            Point2D corner = picture.viewport().toView(Areas.topLeft(box.bounds()));
            Color tone = palette.of(FrameBox.tokenOf(box.frame().tint()));
            graphics.save();
            graphics.setTransform(1, 0, 0, 1, Math.rint(corner.getX()), Math.rint(corner.getY()) - 11);
            brush.fill(
                    new Rectangle2D(0, 0, width + 10, 17),
                    7,
                    palette.of("-color-node").interpolate(tone, 0.28));
            brush.text(title, palette.text(TITLE_PIXELS), palette.of("-color-fg-default"), 5, 8.5);
            graphics.restore();
        }
    }

    void paintSelection(FrameBox box, Picture picture) {
        if (isSelected(box, picture)) {
            double arc =
                    box.card().isPresent() ? CardPainter.ARC : 2 * box.frame().radius();
            brush.outline(Areas.grown(box.bounds(), 2), arc + 4, palette.of("-color-accent-fg"), 1.5 * picture.pixel());
        }
    }

    private static boolean isSelected(FrameBox box, Picture picture) {
        return picture.selection().frame().equals(OptionalInt.of(box.index()));
    }

    private static boolean isHovered(FrameBox box, Picture picture) {
        return picture.gesture().hovered() instanceof Target.OfFrame part
                && part.box().index() == box.index();
    }
}

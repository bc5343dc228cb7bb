package dev.soba.app.canvas.layout;

import dev.soba.core.project.Frame;
import dev.soba.core.project.Position;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * A frame as the canvas shows it.
 *
 * @param index its place in the graph's list of frames
 * @param card what stands for it while it is collapsed
 */
public record FrameBox(int index, Frame frame, Rectangle2D bounds, List<String> lines, Optional<Card> card) {
    public static final double PADDING = 10;
    public static final double LABEL_SIZE = 10;
    private static final double ROOM_FOR_CHEVRON = 18;

    static FrameBox expanded(int index, Frame frame, TextFit labels) {
        Rectangle2D bounds = extentOf(frame);
        double size = fontSizeOf(frame);
        int room = (int) Math.max(1, (bounds.getHeight() - PADDING) / lineHeightOf(frame));
        double width = (bounds.getWidth() - 2 * PADDING - ROOM_FOR_CHEVRON) * LABEL_SIZE / size;
        return new FrameBox(index, frame, bounds, labels.lines(frame.text(), width, room), Optional.empty());
    }

    /** The area that it takes while it is expanded. */
    static Rectangle2D extentOf(Frame frame) {
        return new Rectangle2D(
                Areas.clamp(frame.position().x()),
                Areas.clamp(frame.position().y()),
                Areas.clamp(frame.width()),
                Areas.clamp(frame.height()));
    }

    public static String tokenOf(Frame.Tint tint) {
        return "-color-frame-" + Frame.idOf(tint);
    }

    public static double fontSizeOf(Frame frame) {
        return switch (frame.textSize()) {
            case SMALL -> 9;
            case MEDIUM -> 11;
            case LARGE -> 16;
            case EXTRA_LARGE -> 24;
        };
    }

    public static double lineHeightOf(Frame frame) {
        return 1.4 * fontSizeOf(frame);
    }

    /** The strip at the top by which it is dragged. */
    public Rectangle2D handle() {
        double height = card.isPresent() ? bounds.getHeight() : 2 * PADDING + lines.size() * lineHeightOf(frame);
        return new Rectangle2D(
                bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), Math.min(bounds.getHeight(), height));
    }

    /** The middle of the button that collapses and expands it. */
    public Point2D chevron() {
        return card.map(Card::chevron).orElseGet(() -> new Point2D(bounds.getMaxX() - 16, bounds.getMinY() + 16));
    }

    public FrameBox shifted(Point2D offset) {
        return new FrameBox(index, frame, Areas.shifted(bounds, offset), lines, card.map(box -> box.shifted(offset)));
    }

    public FrameBox resized(Rectangle2D area, TextFit labels) {
        return expanded(
                index,
                frame.at(new Position(area.getMinX(), area.getMinY())).sized(area.getWidth(), area.getHeight()),
                labels);
    }
}

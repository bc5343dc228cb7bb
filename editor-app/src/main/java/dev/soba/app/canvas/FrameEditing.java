package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.Blocks;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.session.EditorSession;
import dev.soba.core.edit.AddNodes;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.ChangeFrame;
import dev.soba.core.edit.RemoveFrames;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Position;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The edits that commands make to frames. */
record FrameEditing(EditorSession session, CanvasViewModel canvas) {
    private static final List<Frame.Tint> TINTS =
            List.of(Frame.Tint.VISUAL, Frame.Tint.DATA, Frame.Tint.COMPONENT, Frame.Tint.COMMENT, Frame.Tint.SCRIPT);
    private static final double MARGIN = 24;
    private static final double ROOM_FOR_TITLE = 20;

    /** Around the selected trees, or empty at a point. */
    void add(Point2D otherwise) {
        List<Block> blocks =
                new Blocks(canvas.layout()).around(session.selection().nodeIds());
        Rectangle2D content = blocks.isEmpty()
                ? new Rectangle2D(otherwise.getX(), otherwise.getY(), 240, 100)
                : Block.joined(blocks).bounds();
        int index = frames().size();
        // A frame around others goes behind them.
        int order = blocks.stream()
                .flatMap(block -> block.frames().keySet().stream())
                .mapToInt(inner -> frames().get(inner).order() - 1)
                .min()
                .orElse(0);
        Frame frame = around(Frame.create("Frame " + (index + 1)).withTint(TINTS.get(index % TINTS.size())), content);
        Graph added = Graph.of(List.of(), List.of()).withFrames(List.of(order == 0 ? frame : frame.withOrder(order)));
        session.apply(Batch.of("Add Frame", new AddNodes(component(), added)));
        session.reveal(session.selection().withFrame(index));
    }

    void toggleCollapsed() {
        canvas.selectedFrame().ifPresent(box -> {
            if (box.frame().isCollapsed()) {
                change("Expand Frame", box, box.frame().expanded());
                return;
            }
            Block held = new Blocks(canvas.layout()).of(box);
            Stream<String> innerFrames = held.frames().keySet().stream()
                    .filter(index -> index != box.index())
                    .map(frames()::get)
                    .map(Frame::id);
            List<String> ids = Stream.concat(held.nodes().keySet().stream(), innerFrames)
                    .filter(id -> !id.isEmpty())
                    .sorted()
                    .toList();
            change("Collapse Frame", box, box.frame().collapsed(ids));
        });
    }

    void bringToFront() {
        canvas.selectedFrame()
                .ifPresent(box -> change("Bring to Front", box, box.frame().withOrder(orders().getMax() + 1)));
    }

    void sendToBack() {
        canvas.selectedFrame()
                .ifPresent(box -> change("Send to Back", box, box.frame().withOrder(orders().getMin() - 1)));
    }

    void fitToContent() {
        canvas.selectedFrame()
                .map(box -> Map.entry(box, new Blocks(canvas.layout()).within(box)))
                .filter(held -> !held.getValue().isEmpty())
                .ifPresent(held -> change(
                        "Fit Frame",
                        held.getKey(),
                        around(
                                held.getKey().frame(),
                                Block.joined(held.getValue()).bounds())));
    }

    /** What the frame held stays, and so do the frames inside it. */
    void delete() {
        canvas.selectedFrame().ifPresent(box -> {
            session.selectNodes(Set.of());
            session.apply(new RemoveFrames(component(), Set.of(box.index())));
        });
    }

    static Frame around(Frame frame, Rectangle2D content) {
        return frame.at(new Position(content.getMinX() - MARGIN, content.getMinY() - MARGIN - ROOM_FOR_TITLE))
                .sized(content.getWidth() + 2 * MARGIN, content.getHeight() + 2 * MARGIN + ROOM_FOR_TITLE);
    }

    private void change(String label, FrameBox box, Frame changed) {
        session.apply(new ChangeFrame(label, component(), box.index(), changed));
    }

    private IntSummaryStatistics orders() {
        return frames().stream().mapToInt(Frame::order).summaryStatistics();
    }

    private List<Frame> frames() {
        return canvas.layout().graph().frames();
    }

    private String component() {
        return session.selection().component();
    }
}

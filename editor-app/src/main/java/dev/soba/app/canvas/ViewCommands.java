package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.QuickPick;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCombination;

/** What moves the view: zooming, jumping to frames, and going back and forward between components. */
public final class ViewCommands {
    private static final double ZOOM_STEP = 1.25;
    private static final int NUMBERED_FRAMES = 9;

    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final Canvas surface;
    private final Glide glide;
    private final VisitsViewModel visits;
    private final BooleanProperty minimapShown;

    ViewCommands(EditorSession session, CanvasViewModel canvas, Canvas surface, BooleanProperty minimapShown) {
        this.session = session;
        this.canvas = canvas;
        this.surface = surface;
        this.minimapShown = minimapShown;
        glide = new Glide(canvas);
        visits = new VisitsViewModel(session);
    }

    public List<Command> zooming() {
        return List.of(zoomIn(), zoomOut(), naturalSize(), fit(), fitSelection(), toggleMinimap());
    }

    public List<Command> going() {
        return List.of(back(), forward(), jump());
    }

    Command zoomIn() {
        return Command.of("Zoom In", () -> canvas.zoom(ZOOM_STEP)).on("Shortcut+Equals");
    }

    Command zoomOut() {
        return Command.of("Zoom Out", () -> canvas.zoom(1 / ZOOM_STEP)).on("Shortcut+Minus");
    }

    Command naturalSize() {
        return Command.of("Actual Size", canvas::zoomToNaturalSize).on("Shortcut+0");
    }

    Command fit() {
        return Command.of("Fit All Nodes", canvas::fit).on("Shortcut+Shift+0");
    }

    Command toggleMinimap() {
        return Command.toggling(minimapShown, "Hide Minimap", "Show Minimap").on("Shortcut+Shift+M");
    }

    Command back() {
        return Command.of("Back", () -> visits.go(-1))
                .on("Shortcut+Open Bracket")
                .when(visits.canGoBack());
    }

    Command forward() {
        return Command.of("Forward", () -> visits.go(1))
                .on("Shortcut+Close Bracket")
                .when(visits.canGoForward());
    }

    Command jump() {
        return Command.of("Jump to Frame…", this::pickFrame).on("Shortcut+J");
    }

    /** Frames are numbered from 1, in reading order. */
    void jumpTo(int number) {
        canvas.layout().framesInReadingOrder().stream()
                .skip(number - 1L)
                .findFirst()
                .ifPresent(this::jumpTo);
    }

    private Command fitSelection() {
        return Command.of(
                        "Fit Selection",
                        () -> canvas.selectedArea().ifPresent(area -> glide.to(Viewport.fitting(area, canvas.size()))))
                .on("Shortcut+Shift+F")
                .when(session.stateProperty().map(state -> !state.selection().isEmpty()));
    }

    private void jumpTo(FrameBox box) {
        session.select(session.selection().withFrame(box.index()));
        glide.to(Viewport.fitting(box.bounds(), canvas.size()));
    }

    private void pickFrame() {
        List<FrameBox> frames = canvas.layout().framesInReadingOrder();
        if (frames.isEmpty()) {
            Sheet.tell(
                    surface,
                    "No frames yet",
                    "Select some nodes and choose Frame Selection in the Arrange menu. Each frame is then a place to jump to.");
            return;
        }
        QuickPick.show(
                surface,
                "Jump to a frame",
                IntStream.range(0, frames.size())
                        .mapToObj(index -> itemFor(frames.get(index), index + 1))
                        .toList());
    }

    private QuickPick.Item itemFor(FrameBox box, int number) {
        String keys = number <= NUMBERED_FRAMES
                ? KeyCombination.valueOf("Shortcut+" + number).getDisplayText()
                : "";
        return new QuickPick.Item(
                box.frame().title(),
                keys,
                "",
                () -> Widgets.dot(FrameBox.tokenOf(box.frame().tint())),
                () -> jumpTo(box));
    }
}

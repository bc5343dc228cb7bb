package dev.soba.app.window;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.shape.Rectangle;

/** The canvas with the preview beside or above it. */
final class WorkArea extends SplitPane {
    private static final double CANVAS_SHARE_BESIDE = 0.63;
    private static final double PREVIEW_SHARE_ABOVE = 0.42;

    WorkArea(Node canvas, Node preview, ViewChoices choices) {
        // The divider's grabber is far longer than the pane, which would else take the clicks on the bars around it.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        Runnable arrange = () -> {
            boolean above = choices.previewAbove().getValue();
            setOrientation(above ? Orientation.VERTICAL : Orientation.HORIZONTAL);
            getItems().setAll(canvas);
            if (choices.previewShown().getValue()) {
                getItems().add(above ? 0 : 1, preview);
                setDividerPositions(above ? PREVIEW_SHARE_ABOVE : CANVAS_SHARE_BESIDE);
            }
        };
        choices.previewAbove().subscribe((before, after) -> arrange.run());
        choices.previewShown().subscribe(shown -> arrange.run());
    }
}

package dev.soba.app.ui;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Drags the path of a component or folder from one panel to another. */
public final class ComponentDrag {
    private static final DataFormat FORMAT = new DataFormat("application/x-soba-component");

    private ComponentDrag() {}

    public static void start(Node source, String path) {
        Dragboard board = source.startDragAndDrop(TransferMode.COPY_OR_MOVE);
        board.setContent(Map.of(FORMAT, path));
        board.setDragView(source.snapshot(null, null));
    }

    public static Optional<String> pathOf(DragEvent event) {
        // Only a drag from this window has a source, and only that is read.
        return event.getGestureSource() != null && event.getDragboard().getContent(FORMAT) instanceof String path
                ? Optional.of(path)
                : Optional.empty();
    }
}

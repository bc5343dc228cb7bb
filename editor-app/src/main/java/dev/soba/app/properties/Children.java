package dev.soba.app.properties;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Changes what a pane holds without disturbing what stays. */
final class Children {
    private Children() {}

    /** Unlike {@code setAll}, this never takes a remaining child out of the scene, which would cost it the focus. */
    static void update(Pane pane, List<Node> wanted) {
        List<Node> children = pane.getChildren();
        children.retainAll(wanted);
        for (int index = 0; index < wanted.size(); index++) {
            Node child = wanted.get(index);
            if (index == children.size() || !children.get(index).equals(child)) {
                children.remove(child);
                children.add(index, child);
            }
        }
    }
}

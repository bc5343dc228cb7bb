package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.properties.model.PortViewModel;
import java.util.Optional;
import javafx.scene.Node;

/** What other features add to the form of a node. */
public interface Companions {
    Companions NONE = new Companions() {};

    /** Goes into the form's header. */
    default Optional<Node> of(NodeViewModel node) {
        return Optional.empty();
    }

    /** Goes under the port's editor. */
    default Optional<Node> of(PortViewModel port) {
        return Optional.empty();
    }
}

package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.Edit;
import dev.soba.core.json.Json;
import java.util.Optional;

/** Where the values of some ports are kept: on a node, in a style, or in the project's settings. */
interface Values {
    EditorSession session();

    /** The value that is set right here, or {@link Json#MISSING}. */
    JsonNode own(Port port);

    Edit write(Port port, JsonNode value);

    /** What holds while there is no value here. */
    default JsonNode inherited(Port port) {
        return port.defaultValue();
    }

    /** The name of the breakpoint that hands the value on, while another one is being edited. */
    default Optional<String> inheritedFrom(Port port) {
        return Optional.empty();
    }

    /** The value that holds for a neighbouring port. */
    default JsonNode valueOf(String portName) {
        return Json.MISSING;
    }

    /** What the node is called from which a wire leads to the port. */
    default Optional<String> sourceOf(Port port) {
        return Optional.empty();
    }
}

package dev.soba.core.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads the port descriptions that a project file stores with a node. */
public final class StoredPorts {
    private StoredPorts() {}

    /** The ports that the user declared, as on Component Inputs. */
    public static List<Port> declaredOn(Node node) {
        return read(node.extras().get("ports"));
    }

    /** The ports that another editor worked out earlier. They may be stale. */
    static List<Port> cachedOn(Node node) {
        return read(node.extras().get("dynamicports"));
    }

    private static List<Port> read(JsonNode descriptions) {
        List<Port> ports = new ArrayList<>();
        descriptions
                .valueStream()
                .filter(description -> description.hasNonNull("name"))
                .sorted(Comparator.comparingDouble(
                        description -> description.path("index").asDouble()))
                .forEach(description -> {
                    for (Plug plug : Plug.values()) {
                        // Covers "input/output" and the misspelt "inputs" and "outputs".
                        if (description.path("plug").asText().contains(plug.id())) {
                            ports.add(read(description, plug));
                        }
                    }
                });
        return ports;
    }

    private static Port read(JsonNode description, Plug plug) {
        String name = description.path("name").asText();
        JsonNode type = description.path("type");
        ValueKind kind = ValueKind.fromId((type.isObject() ? type.path("name") : type).asText());
        Port port = Port.of(name, plug, PortType.of(kind))
                .labelled(description.path("displayName").asText(name));
        return description.hasNonNull("group")
                ? port.in(description.path("group").asText())
                : port;
    }
}

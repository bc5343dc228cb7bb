package dev.soba.core.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ports of a node in their declared order. Of two with one name and plug, the later stands. */
public final class NodePorts {
    private final Map<String, Port> inputs = new LinkedHashMap<>();
    private final Map<String, Port> outputs = new LinkedHashMap<>();

    NodePorts(List<Port> ports) {
        ports.forEach(port -> side(port.plug()).put(port.name(), port));
    }

    public List<Port> all() {
        return Stream.concat(inputs.values().stream(), outputs.values().stream())
                .toList();
    }

    public List<Port> of(Plug plug) {
        return List.copyOf(side(plug).values());
    }

    public Optional<Port> find(Plug plug, String name) {
        return Optional.ofNullable(side(plug).get(name));
    }

    private Map<String, Port> side(Plug plug) {
        return plug == Plug.INPUT ? inputs : outputs;
    }
}

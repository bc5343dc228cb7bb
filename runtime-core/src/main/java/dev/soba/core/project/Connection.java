package dev.soba.core.project;

import dev.soba.core.json.Fields;

/** A wire from an output to an input, inside one component. Either end may no longer exist. */
public record Connection(String fromId, String fromPort, String toId, String toPort, Fields extras) {
    public Connection(String fromId, String fromPort, String toId, String toPort) {
        this(fromId, fromPort, toId, toPort, Fields.EMPTY);
    }

    public boolean touches(String nodeId) {
        return fromId.equals(nodeId) || toId.equals(nodeId);
    }

    public boolean hasSameEnds(Connection other) {
        return fromId.equals(other.fromId)
                && fromPort.equals(other.fromPort)
                && toId.equals(other.toId)
                && toPort.equals(other.toPort);
    }

    public Connection withNodes(String newFromId, String newToId) {
        return new Connection(newFromId, fromPort, newToId, toPort, extras);
    }

    public Connection withPorts(String newFromPort, String newToPort) {
        return new Connection(fromId, newFromPort, toId, newToPort, extras);
    }
}

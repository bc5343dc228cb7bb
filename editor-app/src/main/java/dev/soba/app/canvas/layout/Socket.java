package dev.soba.app.canvas.layout;

import dev.soba.core.catalogue.Plug;
import dev.soba.core.project.Connection;

/** A port of a node. */
public record Socket(String nodeId, String port, Plug plug) {
    static Socket startOf(Connection wire) {
        return new Socket(wire.fromId(), wire.fromPort(), Plug.OUTPUT);
    }

    static Socket endOf(Connection wire) {
        return new Socket(wire.toId(), wire.toPort(), Plug.INPUT);
    }
}

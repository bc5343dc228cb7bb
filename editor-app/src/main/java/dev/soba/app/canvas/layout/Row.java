package dev.soba.app.canvas.layout;

import dev.soba.core.catalogue.ValueKind;
import java.util.List;
import java.util.Optional;

/**
 * A line of a card: a wired port, or the heading of a group of them. Its label stands on the side that the wire leaves from.
 *
 * @param sockets the ports whose wires meet the card here
 * @param label as much of the name as fits
 */
public record Row(Role role, List<Socket> sockets, String name, String label, ValueKind kind, boolean onRight) {
    public static final double HEIGHT = 19;
    public static final double INSET = 10;
    public static final double ICON_WIDTH = 13;

    public enum Role {
        PORT,
        OPEN_GROUP,
        CLOSED_GROUP
    }

    public Optional<Socket> socket() {
        return role == Role.PORT ? Optional.of(sockets.get(0)) : Optional.empty();
    }
}

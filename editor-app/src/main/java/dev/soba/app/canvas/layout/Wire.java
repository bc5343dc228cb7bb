package dev.soba.app.canvas.layout;

import dev.soba.core.project.Connection;

/** A connection between a row of one card and a row of another. */
public record Wire(Connection connection, Card from, int fromRow, Card to, int toRow, Kind kind, Curve curve) {
    public enum Kind {
        VALUE,
        SIGNAL,
        /** The running app leaves it out. */
        FAULTY
    }

    Wire(Connection connection, Card from, int fromRow, Card to, int toRow, Kind kind) {
        this(
                connection,
                from,
                fromRow,
                to,
                toRow,
                kind,
                Curve.between(from.bounds(), from.rowY(fromRow), to.bounds(), to.rowY(toRow)));
    }

    public Wire between(Card newFrom, Card newTo) {
        return new Wire(connection, newFrom, fromRow, newTo, toRow, kind);
    }
}

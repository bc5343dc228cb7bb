package dev.soba.core.project;

/** A point of the canvas, in the units that the project file uses. */
public record Position(double x, double y) {
    public Position plus(double dx, double dy) {
        return new Position(x + dx, y + dy);
    }
}

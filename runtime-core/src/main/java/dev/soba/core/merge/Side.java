package dev.soba.core.merge;

public enum Side {
    MINE,
    THEIRS;

    public Side other() {
        return this == MINE ? THEIRS : MINE;
    }
}

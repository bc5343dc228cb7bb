package dev.soba.core.catalogue;

import java.util.Locale;

/** The side of a node that a port is on. An input and an output may share a name. */
public enum Plug {
    INPUT,
    OUTPUT;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Plug opposite() {
        return this == INPUT ? OUTPUT : INPUT;
    }
}

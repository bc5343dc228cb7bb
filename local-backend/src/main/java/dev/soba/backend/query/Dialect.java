package dev.soba.backend.query;

/** The two ways in which clients write values and filters. */
public enum Dialect {
    /** Dates are text, pointers are ids, and an empty field is null. */
    PLAIN,
    /** Values carry a {@code __type}, and an empty field is left out. */
    PARSE
}

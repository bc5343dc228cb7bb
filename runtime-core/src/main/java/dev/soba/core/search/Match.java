package dev.soba.core.search;

/** One occurrence of a query in a field. */
public record Match(Field field, int start, int end) {}

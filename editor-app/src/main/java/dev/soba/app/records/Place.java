package dev.soba.app.records;

/** One field of one record, wherever the grid shows it. */
record Place(String id, String field) {}

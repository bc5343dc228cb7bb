package dev.soba.backend.sqlite;

/** What tables and columns are called in the file. */
final class Naming {
    private Naming() {}

    /** The prefix keeps users' tables apart from SQLite's and Soba's own. */
    static String table(String table) {
        return "data_" + table;
    }

    /** SQLite keeps two names for itself. No field's name starts with "_". */
    static String column(String field) {
        return field.equalsIgnoreCase("rowid") || field.equalsIgnoreCase("oid") ? "_" + field : field;
    }
}

package dev.soba.backend.store;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.regex.Pattern;

/** The rules for the names of tables and fields, chosen so that data can move between databases. */
public final class Names {
    /** PostgreSQL cuts longer names short. */
    private static final int LONGEST_IN_BYTES = 63;

    private static final Pattern ALLOWED = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_ -]*");

    private Names() {}

    public static void checkTable(String name) {
        check("table", name);
    }

    static void check(String kind, String name) {
        if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_IN_BYTES) {
            throw new RefusedException("The %s name “%.20s…” is longer than the limit of %d bytes."
                    .formatted(kind, name, LONGEST_IN_BYTES));
        }
        if (!ALLOWED.matcher(name).matches()) {
            throw new RefusedException(
                    "“%s” cannot name a %s. Start with a letter, then use letters, digits, spaces, “_” and “-”."
                            .formatted(name, kind));
        }
    }

    /** Names are case-sensitive, but SQLite cannot keep two apart that differ only in case. */
    static void checkNew(String kind, String name, Collection<String> existing) {
        check(kind, name);
        for (String other : existing) {
            if (other.equalsIgnoreCase(name)) {
                throw new RefusedException(
                        "The %s “%s” differs from “%s” only in case. Use that spelling, or another name."
                                .formatted(kind, name, other));
            }
        }
    }
}

package dev.soba.backend.schema;

import dev.soba.backend.refusal.Reason;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.regex.Pattern;

/** The rules for the names of tables and fields, chosen so that data can move between databases. */
public final class Names {
    /** PostgreSQL cuts longer names short. */
    private static final int LONGEST_IN_BYTES = 63;

    private static final Pattern ALLOWED = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_ -]*");

    private Names() {}

    /** Refuses a name that no table within a caller's reach can have. */
    public static void checkTable(String name) {
        if (!SystemTables.isVisible(name)) {
            check(Reason.INVALID_TABLE, "table", name);
        }
    }

    public static void checkNewTable(String name, Collection<String> existing) {
        check(Reason.INVALID_TABLE, "table", name);
        checkUnused(Reason.INVALID_TABLE, "table", name, existing);
    }

    public static void checkNewField(String name, Collection<String> existing) {
        check(Reason.INVALID_FIELD, "field", name);
        if (name.equals(Typed.CLASS_NAME)) {
            throw Reason.INVALID_FIELD.because(
                    "“className” cannot name a field, because the Parse protocol uses it for the table's name.");
        }
        checkUnused(Reason.INVALID_FIELD, "field", name, existing);
    }

    /** Cuts a name to the limit, less some bytes to spare. */
    public static String shortened(String name, int spare) {
        CharBuffer text = CharBuffer.wrap(name);
        StandardCharsets.UTF_8.newEncoder().encode(text, ByteBuffer.allocate(LONGEST_IN_BYTES - spare), true);
        return name.substring(0, text.position()).strip();
    }

    private static void check(Reason reason, String kind, String name) {
        if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_IN_BYTES) {
            throw reason.because("The %s name “%.20s…” is longer than the limit of %d bytes."
                    .formatted(kind, name, LONGEST_IN_BYTES));
        }
        if (!ALLOWED.matcher(name).matches() || name.endsWith(" ")) {
            throw reason.because(
                    "“%s” cannot name a %s. Start with a letter, then use letters, digits, “_”, “-” and inner spaces."
                            .formatted(name, kind));
        }
    }

    /** Names are case-sensitive, but SQLite cannot keep two apart that differ only in case. */
    private static void checkUnused(Reason reason, String kind, String name, Collection<String> existing) {
        for (String other : existing) {
            if (other.equals(name)) {
                throw reason.because("There is a %s “%s” already.".formatted(kind, name));
            }
            if (other.equalsIgnoreCase(name)) {
                throw reason.because("The %s “%s” differs from “%s” only in case. Use that spelling, or another name."
                        .formatted(kind, name, other));
            }
        }
    }
}

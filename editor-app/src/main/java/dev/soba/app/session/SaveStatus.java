package dev.soba.app.session;

/**
 * How the project in the editor relates to its file.
 *
 * @param detail the cause, for the kinds that need the user's attention
 */
public record SaveStatus(Kind kind, String detail) {
    static final SaveStatus SAVED = new SaveStatus(Kind.SAVED, "");
    static final SaveStatus PENDING = new SaveStatus(Kind.PENDING, "");

    public enum Kind {
        SAVED,
        PENDING,
        /** Another program changed the file, and the editor took that version. */
        RELOADED,
        /** The file could not be written. Saving is tried again and again. */
        FAILED,
        /** The file and the editor both changed. Saving waits for the user to choose. */
        CONFLICT,
        /** Another program left the file unreadable. Saving waits until it is mended or the user says so. */
        DAMAGED
    }
}

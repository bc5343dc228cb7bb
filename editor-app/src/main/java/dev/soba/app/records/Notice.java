package dev.soba.app.records;

/** How the user's last action ended. */
record Notice(String text, boolean isFailure) {
    static final Notice NONE = new Notice("", false);
}

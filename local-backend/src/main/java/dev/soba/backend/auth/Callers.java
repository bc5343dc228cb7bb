package dev.soba.backend.auth;

import dev.soba.backend.records.Caller;
import dev.soba.backend.refusal.Reason;
import java.util.Optional;

/** Finds out who sent a request. */
public record Callers(AdminKey adminKey, Sessions sessions) {
    /** Refuses a wrong key and an ended session, rather than going on with fewer rights than the sender expects. */
    public Caller identify(Optional<String> key, Optional<String> sessionToken) {
        if (key.isPresent() && !adminKey.matches(key.get())) {
            throw Reason.FORBIDDEN.because("The admin key is wrong.");
        }
        return new Caller(key.isPresent(), sessionToken.map(sessions::userOf));
    }

    public static void requireAdmin(Caller caller) {
        if (!caller.admin()) {
            throw Reason.FORBIDDEN.because("This needs the admin key, in the header X-Parse-Master-Key.");
        }
    }
}

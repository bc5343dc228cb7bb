package dev.soba.backend.auth;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;

/** A password, hashed with bcrypt. */
record PasswordHash(String text) {
    private static final int COST = 10;
    private static final int LONGEST_PASSWORD = 1000;
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2B;

    /** Matches nothing. Checking it takes as long as checking a real one, which hides who has an account. */
    static final PasswordHash NONE = new PasswordHash("$2b$" + COST + "$" + ".".repeat(53));

    static PasswordHash of(JsonNode password) {
        if (!password.isTextual() || password.asText().isEmpty()) {
            throw Reason.PASSWORD_MISSING.because("A password is required.");
        }
        if (password.asText().length() > LONGEST_PASSWORD) {
            throw Reason.INVALID_VALUE.because(
                    "The password is longer than the limit of %d characters.".formatted(LONGEST_PASSWORD));
        }
        // bcrypt reads 72 bytes at most. A longer password is digested first, so that all of it counts.
        return new PasswordHash(BCrypt.with(VERSION, LongPasswordStrategies.hashSha512(VERSION))
                .hashToString(COST, password.asText().toCharArray()));
    }

    boolean matches(String password) {
        return BCrypt.verifyer(VERSION, LongPasswordStrategies.hashSha512(VERSION))
                .verify(password.toCharArray(), text)
                .verified;
    }
}

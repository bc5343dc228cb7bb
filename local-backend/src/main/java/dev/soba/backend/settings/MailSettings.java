package dev.soba.backend.settings;

import dev.soba.backend.refusal.Reason;

/**
 * The SMTP server that mail is sent through. Its password is a secret, and is kept elsewhere.
 *
 * @param user empty if the server asks for no log-in
 * @param from the sender, such as {@code My App <app@example.com>}
 */
public record MailSettings(String host, int port, Security security, String user, String from) {
    public static final String PASSWORD_SECRET = "smtp-password";

    /** How the connection is encrypted. */
    public enum Security {
        STARTTLS,
        TLS,
        NONE
    }

    public MailSettings {
        if (host.isBlank() || port < 1 || port > 65535 || !from.contains("@")) {
            throw Reason.INVALID_VALUE.because("Mail needs a server, a port from 1 to 65535 and a sender's address.");
        }
    }
}

package dev.soba.core.secrets;

import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Secrets by name, such as {@code backend/shop/smtp-password}. Any call may be slow, as a keychain can ask its user. */
public interface SecretStore {
    /** The system's keychain, or where there is none a file in Soba's home. */
    static SecretStore ofUser(SobaHome home) {
        return new UserSecrets(Keychain::open, inFile(home));
    }

    /** A file that only the user can read. */
    static SecretStore inFile(SobaHome home) {
        return new SecretFile(home.folder().resolve("secrets").resolve("secrets.json"));
    }

    /** For servers: {@code smtp-password} is read from {@code SOBA_SECRET_SMTP_PASSWORD}. Nothing can be stored. */
    static SecretStore ofEnvironment(Map<String, String> environment) {
        return new EnvironmentSecrets(Map.copyOf(environment));
    }

    /** The variable from which a server reads a secret. */
    static String variableOf(String name) {
        return "SOBA_SECRET_" + name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_");
    }

    Optional<String> get(String name) throws IOException;

    void put(String name, String secret) throws IOException;

    void remove(String name) throws IOException;

    /** Whether a stored secret is encrypted. If not, tell the user. */
    boolean isEncrypted();
}

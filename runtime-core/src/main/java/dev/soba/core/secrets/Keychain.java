package dev.soba.core.secrets;

import com.github.javakeyring.BackendNotSupportedException;
import com.github.javakeyring.Keyring;
import com.github.javakeyring.PasswordAccessException;
import java.io.IOException;
import java.util.Optional;

/** The macOS Keychain, the Windows Credential Manager, or the Secret Service of a Linux desktop. */
final class Keychain implements SecretStore {
    private static final String SERVICE = "Soba";

    private final Keyring keyring;

    private Keychain(Keyring keyring) {
        this.keyring = keyring;
    }

    static Optional<SecretStore> open() {
        try {
            return Optional.of(new Keychain(Keyring.create()));
        } catch (BackendNotSupportedException | RuntimeException | LinkageError none) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> get(String name) {
        try {
            return Optional.ofNullable(keyring.getPassword(SERVICE, name));
        } catch (PasswordAccessException absent) {
            return Optional.empty(); // The library does not tell a missing entry from a refused one.
        }
    }

    @Override
    public void put(String name, String secret) throws IOException {
        try {
            keyring.setPassword(SERVICE, name, secret);
        } catch (PasswordAccessException refusal) {
            throw refused(refusal);
        }
    }

    @Override
    public void remove(String name) throws IOException {
        try {
            if (get(name).isPresent()) {
                keyring.deletePassword(SERVICE, name);
            }
        } catch (PasswordAccessException refusal) {
            throw refused(refusal);
        }
    }

    @Override
    public boolean isEncrypted() {
        return true;
    }

    private static IOException refused(PasswordAccessException cause) {
        return new IOException("The system's keychain refused the change. Unlock it and try again.", cause);
    }
}

package dev.soba.core.secrets;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prefers the keychain, which it opens at the first need. What was put in the file while there was none stays readable. */
final class UserSecrets implements SecretStore {
    private final Supplier<Optional<SecretStore>> openKeychain;
    private final SecretStore file;
    private @Nullable SecretStore best;

    UserSecrets(Supplier<Optional<SecretStore>> openKeychain, SecretStore file) {
        this.openKeychain = openKeychain;
        this.file = file;
    }

    @Override
    public Optional<String> get(String name) throws IOException {
        // A copy in the file is the newer one, because storing in the keychain removes it.
        Optional<String> plain = file.get(name);
        return plain.isPresent() ? plain : best().get(name);
    }

    @Override
    public void put(String name, String secret) throws IOException {
        best().put(name, secret);
        if (isEncrypted()) {
            file.remove(name);
        }
    }

    @Override
    public void remove(String name) throws IOException {
        file.remove(name);
        best().remove(name);
    }

    @Override
    public boolean isEncrypted() {
        return best().isEncrypted();
    }

    private synchronized SecretStore best() {
        if (best == null) {
            best = openKeychain.get().orElse(file);
        }
        return best;
    }
}

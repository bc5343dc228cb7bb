package dev.soba.core.secrets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretStoreTest {
    @TempDir
    Path folder;

    private SecretStore file() {
        return SecretStore.inFile(new SobaHome(folder));
    }

    @Test
    void theFileKeepsSecretsForItsOwnerAlone() throws IOException {
        file().put("mail", "pä\"ss\nword");
        file().put("git", "token");
        file().remove("git");

        assertThat(file().get("mail")).contains("pä\"ss\nword");
        assertThat(file().get("git")).isEmpty();
        assertThat(file().isEncrypted()).isFalse();
        assertThat(Files.getPosixFilePermissions(folder.resolve("secrets/secrets.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aDamagedFileIsNeitherOverwrittenNorQuoted() throws IOException {
        Path stored = Files.createDirectory(folder.resolve("secrets")).resolve("secrets.json");
        Files.writeString(stored, "{\"secrets\": hunter2");

        assertThatThrownBy(() -> file().put("mail", "new"))
                .hasMessageContaining("is damaged")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
        assertThat(stored).content().contains("hunter2");
    }

    @Test
    void aKeychainTakesOverFromTheFile() throws IOException {
        new UserSecrets(Optional::empty, file()).put("mail", "old");
        MemoryKeychain keychain = new MemoryKeychain();
        SecretStore secrets = new UserSecrets(() -> Optional.of(keychain), file());
        assertThat(secrets.get("mail")).contains("old");

        secrets.put("mail", "new");

        assertThat(keychain.get("mail")).contains("new");
        assertThat(secrets.get("mail")).contains("new");
        assertThat(file().get("mail")).isEmpty();
    }

    @Test
    void aServerReadsItsEnvironment() throws IOException {
        SecretStore secrets = SecretStore.ofEnvironment(Map.of("SOBA_SECRET_SMTP_PASSWORD", "abc"));

        assertThat(secrets.get("smtp-password")).contains("abc");
        assertThat(secrets.get("other")).isEmpty();
        assertThatThrownBy(() -> secrets.put("other", "x")).hasMessageContaining("SOBA_SECRET_OTHER");
    }

    private static final class MemoryKeychain implements SecretStore {
        private final Map<String, String> entries = new HashMap<>();

        @Override
        public Optional<String> get(String name) {
            return Optional.ofNullable(entries.get(name));
        }

        @Override
        public void put(String name, String secret) {
            entries.put(name, secret);
        }

        @Override
        public void remove(String name) {
            entries.remove(name);
        }

        @Override
        public boolean isEncrypted() {
            return true;
        }
    }
}

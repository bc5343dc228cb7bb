package dev.soba.backend.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistryTest {
    @TempDir
    Path home;

    private BackendRegistry registry;
    private RunningBackends backends;

    @BeforeEach
    void open() {
        registry = new BackendRegistry(new SobaHome(home));
        backends = new RunningBackends(registry, SecretStore.inFile(new SobaHome(home)));
    }

    @AfterEach
    void close() {
        backends.close();
    }

    @Test
    void aProjectIsListedWithTheBackendThatItUsedLast() throws IOException {
        BackendEntry shop = registry.create("Shop");
        BackendEntry blog = registry.create("Blog");
        registry.noteUse(Path.of("site"), Optional.of(shop.id()));
        registry.noteUse(Path.of("site"), Optional.of(blog.id()));
        registry.rename(blog.id(), "Diary");

        assertThat(shop.port()).isNotEqualTo(blog.port());
        assertThat(registry.all())
                .extracting(entry -> entry.name() + entry.projects())
                .containsExactlyInAnyOrder("Shop[]", "Diary[site]");
    }

    @Test
    void aDamagedConfigHidesNothingAndIsKept() throws IOException {
        String id = registry.create("Shop").id();
        Path folder = registry.folderOf(id);
        Files.writeString(folder.resolve("config.json"), "{\"name\": \"Sh");

        assertThat(registry.all()).extracting(BackendEntry::name).containsExactly(id);

        registry.rename(id, "Shop again");
        assertThat(registry.all()).extracting(BackendEntry::name).containsExactly("Shop again");
        assertThat(folder).isDirectoryContaining("glob:**config.damaged-*.json");
    }

    @Test
    void anIdCannotLeaveTheFolder() throws IOException {
        for (String id : List.of("..", ".", "../x", "a/b", "a\\b", "/tmp", "C:x", "x".repeat(101))) {
            assertThatThrownBy(() -> registry.folderOf(id)).hasMessageContaining("cannot be the id");
        }
        assertThat(registry.folderOf("backend-uuid-1")).isEqualTo(home.resolve("backends/backend-uuid-1"));
    }

    @Test
    void backendsRunSideBySideAndOneThatIsServedElsewhereIsLeftAlone() throws IOException {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                RunningBackends elsewhere = new RunningBackends(registry, SecretStore.ofEnvironment(Map.of()))) {
            int taken = other.getLocalPort();
            BackendEntry shop = new BackendEntry("shop", "Shop", Instant.EPOCH, taken, List.of());
            int first = backends.start(shop).address().getPort();
            int second = backends.start(new BackendEntry("blog", "Blog", Instant.EPOCH, taken, List.of()))
                    .address()
                    .getPort();
            assertThat(List.of(taken, first, second)).doesNotHaveDuplicates();

            assertThatThrownBy(() -> elsewhere.start(shop)).hasMessageContaining("Another Soba");
            assertThatThrownBy(() -> elsewhere.delete("shop")).hasMessageContaining("Another Soba");

            backends.setSecret("shop", "stripe-key", "secret");
            assertThat(backends.hasSecret("shop", "stripe-key")).isTrue();
            backends.delete("shop");
            assertThat(registry.all()).extracting(BackendEntry::id).containsExactly("blog");
            assertThat(backends.hasSecret("shop", "stripe-key")).isFalse();
        }
    }
}

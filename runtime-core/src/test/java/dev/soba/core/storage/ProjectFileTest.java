package dev.soba.core.storage;

import static dev.soba.core.Fixtures.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.core.project.Project;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
    private static final byte[] ORIGINAL = bytes("{'name':'Original','version':'4','components':[]}");

    @TempDir
    Path folder;

    @TempDir
    Path home;

    private Path json;
    private ProjectFile file;

    @BeforeEach
    void writeProject() throws IOException {
        json = Files.write(folder.resolve("project.json"), ORIGINAL);
        file = ProjectFile.at(folder, new SobaHome(home));
    }

    @Test
    void aSaveLeavesOnlyTheFileInTheProjectAndKeepsTheOriginalOutside() throws IOException {
        file.save(file.read().withName("Edited"));

        assertThat(folder.toFile().list()).containsExactly("project.json");
        assertThat(ProjectFile.at(json, new SobaHome(home)).read().name()).isEqualTo("Edited");
        assertThat(file.backup().orElseThrow()).startsWith(home).hasSameBinaryContentAs(json);
        assertThat(file.backup().orElseThrow().getParent().toFile().listFiles())
                .anySatisfy(backup -> assertThat(backup).hasBinaryContent(ORIGINAL));
    }

    @Test
    void aReaderNeverSeesHalfASave() throws Exception {
        Project large = file.read().withName("x".repeat(1_000_000));
        CompletableFuture<Void> saves = CompletableFuture.runAsync(() -> {
            for (int round = 0; round < 15; round++) {
                try {
                    file.save(large.withName(large.name() + round));
                } catch (IOException failure) {
                    throw new AssertionError(failure);
                }
            }
        });

        do {
            assertThat(ProjectCodec.decode(Files.readAllBytes(json)).name()).isNotEmpty();
        } while (!saves.isDone());
        saves.get();
    }

    @Test
    void aDamagedFileIsNotOverwrittenButCanBeRestored() throws IOException {
        Project saved = file.read().withName("Saved");
        file.save(saved);
        Files.writeString(json, "{\"name\": \"Sav");

        assertThatThrownBy(file::read).hasMessageContaining(json + ", line 1: the file is cut off");
        assertThatThrownBy(() -> file.save(saved)).isInstanceOf(ChangedOnDiskException.class);
        assertThat(json).hasContent("{\"name\": \"Sav");

        assertThat(file.restoreBackup().name()).isEqualTo("Saved");
        assertThat(file.read().name()).isEqualTo("Saved");
        assertThat(file.backup().orElseThrow().getParent().toFile().listFiles())
                .anySatisfy(backup -> assertThat(backup).hasContent("{\"name\": \"Sav"));
    }

    @Test
    void aNewerProjectIsNeverWritten() throws IOException {
        byte[] newer = bytes("{'version':'5','components':[]}");
        Files.write(json, newer);

        assertThatThrownBy(() -> file.save(file.read())).hasMessageContaining("read-only");
        assertThat(json).hasBinaryContent(newer);
    }

    @Test
    void anOversizedFileIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(json.toFile(), "rw")) {
            sparse.setLength(ProjectFile.LARGEST_FILE + 1L);
        }

        assertThatThrownBy(file::read).hasMessageContaining("limit of 100 MB");
    }

    @Test
    void assetsStayInsideTheProject() throws IOException {
        Files.writeString(folder.resolve("a b.png"), "");
        Files.writeString(folder.resolve(".env"), "");
        Path outside = Files.writeString(home.resolve("secret.png"), "");
        Files.createSymbolicLink(folder.resolve("link.png"), outside);
        ProjectAssets assets = new ProjectAssets(folder);

        assertThat(assets.list()).containsExactly("a b.png");
        assertThat(assets.exists("/a%20b.png?v=2")).isTrue();
        assertThat(assets.exists(folder.relativize(outside).toString())).isFalse();
    }
}

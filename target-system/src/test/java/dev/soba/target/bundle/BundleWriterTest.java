package dev.soba.target.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundleWriterTest {
    @TempDir
    Path home;

    @TempDir
    Path project;

    private static Bundle bundle(String content, String... paths) {
        return new Bundle(
                Stream.of(paths).collect(Collectors.toMap(path -> path, path -> Content.of(content))), List.of());
    }

    private List<String> everything() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.skip(1)
                    .map(file -> home.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aSecondExportRemovesOnlyItsOwnUnchangedFiles() throws IOException {
        BundleWriter.write(bundle("one", "index.html", "old/stale.js", "edited.txt"), home, project);
        Files.writeString(home.resolve("CNAME"), "mine");
        Files.writeString(home.resolve("edited.txt"), "mine");

        BundleWriter.write(bundle("two", "index.html"), home, project);

        assertThat(everything()).containsExactly(".soba-export.json", "CNAME", "edited.txt", "index.html");
        assertThat(home.resolve("index.html")).hasContent("two");
    }

    @ParameterizedTest
    @CsvSource({"index.html, ''", "notes.zip, notes.zip"})
    void aForeignFileIsNeverReplaced(String name, String out) throws IOException {
        Files.writeString(home.resolve(name), "mine");

        assertThatThrownBy(() -> BundleWriter.write(bundle("new", "a.js", "index.html"), home.resolve(out), project))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining(name);

        assertThat(everything()).containsExactly(name);
        assertThat(home.resolve(name)).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new/site", "new/site.zip"})
    void aFailedExportLeavesNothing(String out) throws IOException {
        Bundle failing = bundle("one", "a.js").with("z.png", Content.of(project.resolve("vanished.png")));

        assertThatThrownBy(() -> BundleWriter.write(failing, home.resolve(out), project))
                .hasMessageContaining("vanished.png does not exist");

        assertThat(everything()).isEmpty();
    }

    @Test
    void aLateFailureRestoresTheEarlierExport() throws IOException {
        BundleWriter.write(bundle("one", "a.js", "stale.js"), home, project);
        Files.writeString(home.resolve("z"), "a file where a folder is needed");
        List<String> before = everything();

        assertThatThrownBy(() -> BundleWriter.write(bundle("two", "a.js", "z/b.js"), home, project))
                .isInstanceOf(ExportException.class);

        assertThat(everything()).isEqualTo(before);
        assertThat(home.resolve("a.js")).hasContent("one");
    }

    @Test
    void aRecordCannotReachOutsideItsFolder() throws IOException {
        Path outside = Files.writeString(home.resolve("outside.txt"), "mine");
        Path site = Files.createDirectory(home.resolve("site"));
        Files.write(
                site.resolve(ExportRecord.NAME),
                new ExportRecord(Map.of("../outside.txt", ExportRecord.hashOf(outside))).encode());

        BundleWriter.write(bundle("one", "a.js"), site, project);

        assertThat(outside).hasContent("mine");
    }

    @Test
    void theProjectFolderIsRefused() {
        assertThatThrownBy(() -> BundleWriter.write(bundle("one", "a.js"), project, project))
                .hasMessageContaining("project's own folder");
    }

    @Test
    void aZipHasItsFilesAtTheRootAndTheSameBytesEachTime() throws IOException {
        Path file = home.resolve("site.zip");
        BundleWriter.write(bundle("one", "index.html", "bilder/ä.png"), file, project);
        byte[] first = Files.readAllBytes(file);

        BundleWriter.write(bundle("one", "bilder/ä.png", "index.html"), file, project);

        assertThat(file).hasBinaryContent(first);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactly("bilder/ä.png", "index.html");
            assertThat(zip.getEntry("index.html").getTimeLocal().getYear()).isEqualTo(2000);
        }
    }
}

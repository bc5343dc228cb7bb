package dev.soba.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportReviewTest extends WindowDriver {
    @BeforeEach
    void openExtensionWithATextInItsWorker() throws IOException {
        Path folder = Files.createDirectory(projects.resolve("source"));
        Files.writeString(folder.resolve("project.json"), """
                {'name':'Notes','version':'4','rootNodeId':'root','targets':{'primary':'extension'},'components':[
                  {'name':'/Popup','graph':{'roots':[{'id':'root','type':'Group'},{'id':'get','type':'extension.StorageGet','x':300},
                    {'id':'user','type':'net.noodl.user.User','x':600}]}},
                  {'name':'/Worker','metadata':{'extensionContext':'background'},'graph':{'roots':[{'id':'stray','type':'Text'}]}}]}""".replace('\'', '"'));
        open(folder);
        clickOn("#export");
        awaitNode("Remove Node");
    }

    @Test
    void anErrorBlocksTheExportAndLeadsToItsNode() {
        assertThat(lookup("#confirm-export").query().isDisabled()).isTrue();

        clickOn("Go to Node");

        assertThat(onFx(() -> session().selection().component())).isEqualTo("/Worker");
        assertThat(onFx(() -> session().selection().nodeIds())).containsExactly("stray");
    }

    @Test
    void withTheNodeRemovedTheFormReachesTheManifest() throws IOException {
        clickOn("Remove Node");
        replaceText(".export-form #port-version", "2.5");
        replaceText("#export-backend", "nowhere");
        awaitNode("“nowhere” is not the address of a backend. Write it like https://data.example.com.");
        replaceText("#export-backend", "https://notes.example.com");
        await(() -> !lookup("#confirm-export").query().isDisabled());
        clickOn("Firefox").clickOn("#confirm-export");
        awaitNode("The reason for each permission");

        try (ZipFile zip = new ZipFile(projects.resolve("notes-firefox.zip").toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("manifest.json")))
                    .asString(UTF_8)
                    .contains("\"2.5\"", "gecko", "storage", "https://notes.example.com/*");
        }
    }
}

package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.soba.app.product.Product;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.core.project.SchemaCache;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;

class BackendsTest extends WindowDriver {
    private static final String FROM_NOODL = """
            {"name": "Shop", "version": "4", "components": [{"name": "/App", "graph": {"roots": []}}],
             "metadata": {"cloudservices": {"endpoint": "http://backend.invalid/parse", "appId": "shop"},
               "dbCollections": [{"name": "Order", "schema": {"properties": {"createdAt": {"type": "Date"}, "due": {"type": "Date"}}}}]}}""";
    private static final String PLAIN = """
            {"name": "Notes", "version": "4", "components": [{"name": "/App", "graph": {"roots": []}}]}""";

    @Test
    void thePanelAndThePortsFollowAProjectsOwnBackend() throws IOException, InterruptedException {
        Path file = Files.writeString(projects.resolve("project.json"), PLAIN);
        open(projects);
        press("#rail-backend");
        awaitNode("#table-_User");
        assertThat(onFx(() -> window.workspace().orElseThrow().saveNow())).isTrue();
        assertThat(file).hasContent(PLAIN);

        interact(() -> session().apply(new SetProjectValue("Rename", List.of("name"), Json.of("Diary"))));
        post("/api/Note", "{'title':'One'}");
        awaitText("#table-Note .count", "1 record");
        interact(session()::undo);
        assertThat(onFx(() -> session().project().name())).isEqualTo("Notes");
        assertThat(onFx(() ->
                        SchemaCache.of(session().project()).fieldsOf("Note").keys()))
                .contains("title");

        press("#backend-backups");
        press("Back Up Now");
        awaitNode(".backup");
        post("/api/Note", "{'title':'Two'}");
        awaitText("#table-Note .count", "2 records");
        press("Restore…");
        press("Restore Backup");
        awaitText("#table-Note .count", "1 record");

        press("Outbox");
        post("/parse/users", "{'username':'ada','password':'correct horse','email':'ada@example.com'}");
        post("/parse/requestPasswordReset", "{'email':'ada@example.com'}");
        assertThat(this.<Labeled>awaitNode(".mail .hyperlink").getText()).startsWith(address());

        press("Allowed origins");
        replaceText("#new-origin", "Shop.example.com/cart");
        press("Allow");
        awaitText(".origin > .label", "https://shop.example.com");

        press("Mail settings");
        replaceText("#mail-host", "127.0.0.1");
        replaceText("#mail-password", "hunter2");
        replaceText("#mail-from", "app@example.com");
        press("Save");
        awaitText(".outcome", "Saved. Mail now goes through 127.0.0.1.");
        await(() -> lookup(".warning-text").queryLabeled().getText().contains("not encrypted"));
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(path -> path.toString().endsWith(".json"))
                            .filter(path -> contentOf(path.toFile()).contains("hunter2")))
                    .containsExactly(home.resolve("secrets/secrets.json"));
        }
    }

    @Test
    void aBackendFromTheLauncherTakesOverFromAParseServer() throws IOException {
        Files.writeString(projects.resolve("project.json"), FROM_NOODL);
        press(".new-backend");
        replaceText(".sheet-card .text-field", "Shared");
        press("Create");
        awaitText(".backend-row .strong", "Shared");

        open(projects);
        awaitText(".backend-summary", "Parse server at http://backend.invalid/parse");
        press("#rail-backend");
        press(".backend-row .more");
        clickOn("Use for This Project");
        press("Create 1 Table");
        awaitText("#table-Order .count", "0 records");
        assertThat(onFx(() -> window.workspace().orElseThrow().saveNow())).isTrue();
        Path data = Product.create(new SobaHome(home)).backendDataOf(projects);
        assertThat(data.resolve("config.json")).content().contains("Shared");

        interact(session()::undo);
        awaitText(".backend-summary", "Parse server at http://backend.invalid/parse");
        awaitText(".backend-row .caption", "Stopped · no project");

        press(".backend-row .more");
        clickOn("Delete…");
        press("Delete Backend");
        awaitText(".backend-list .strong", "No backends yet");
        assertThat(data).doesNotExist();
    }
}

package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.outside.StandIn;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;

class BackendHubTest extends WindowDriver {
    private static final String LOGIN = "ann@example.com:pass:word";
    private static final String PROJECT = """
            {"name": "Shop", "version": "4", "components": [{"name": "/App", "graph": {"roots": [
              {"id": "a", "type": "NewDbModelProperties", "label": "Add item", "parameters": {"collectionName": "items", "prop-title": "One"}},
              {"id": "b", "type": "DbCollection2", "y": 200, "parameters": {"collectionName": "orders"}},
              {"id": "c", "type": "NewDbModelProperties", "y": 400, "parameters": {"backend": "_own", "collectionName": "items", "prop-title": "Two"}}]}}]}""";

    private volatile String field = "title";

    private OutsideBackends backends() {
        return onFx(() -> OutsideBackends.of(session().project()));
    }

    private void awaitWords(String words) {
        await(() -> lookup(".sheet-card .label").queryAllAs(Labeled.class).stream()
                .anyMatch(each -> String.valueOf(each.getText()).contains(words)));
    }

    @Test
    void aBackendIsAddedUsedSyncedAndRemoved() throws IOException {
        Path file = Files.writeString(projects.resolve("project.json"), PROJECT);
        try (StandIn server = StandIn.pocketBase(() -> """
                {'id':'i','name':'items','fields':[{'name':'%s','type':'text','required':true},{'name':'due_at','type':'date'},
                 {'name':'part_of','type':'relation','collectionId':'i'}]}""".formatted(field))) {
            open(projects);
            press("#rail-backend");
            press(".open-hub");
            press("#kind-pocketbase");
            replaceText("#outside-name", "Café Stock");
            replaceText("#outside-url", server.url() + "/_/");
            replaceText("#outside-secret", LOGIN);
            awaitWords("not encrypted");
            press("Test Connection");
            awaitWords("The admin secret works");
            press("Add Backend");
            awaitWords("Found 1 table.");
            assertThat(backends().find("cafe-stock").orElseThrow().url()).isEqualTo(server.url());

            press("Make Active");
            awaitText(".differences .strong", "orders");
            press("Switch Anyway");
            awaitText(".outside-summary", "Café Stock at " + server.url());

            press("Declare a Table…");
            replaceText("#table-name", "orders");
            press("Save Table");
            awaitWords("Declared by hand");

            field = "name";
            press("Sync Tables");
            awaitText(".differences .tag", "Breaks 1 node");
            awaitWords("Add item");
            press("Apply Changes");
            OutsideSchema synced = backends().find("cafe-stock").orElseThrow().schema();
            assertThat(synced.tables()).extracting(OutsideTable::name).containsExactly("items", "orders");
            assertThat(synced.tables().get(0).field("name")).isPresent();

            press("Production");
            awaitWords("no address for production");
            assertThat(onFx(() -> window.workspace().orElseThrow().saveNow())).isTrue();
            assertThat(file).content().contains("cafe-stock", "production").doesNotContain("pass:word");

            press("Remove…");
            awaitWords("2 nodes use it");
            press("Remove Backend");
            assertThat(backends().all()).isEmpty();
            assertThat(home.resolve("secrets/secrets.json")).content().contains(LOGIN);
            press("Done");
            interact(session()::undo);
            awaitText(".outside-summary", "Café Stock at " + server.url() + " · Production");
        }
    }
}

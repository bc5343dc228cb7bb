package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.app.templates.Template;
import dev.soba.backend.Backend;
import dev.soba.backend.Published;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.testing.Sketch;
import dev.soba.core.testing.Thorough;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;

class GoingLiveTest extends WindowDriver {

    private void awaitVerdict(String start) {
        press("Check");
        await(() -> lookup("#deployed-verdict").queryAs(Labeled.class).getText().startsWith(start));
    }

    @Test
    @Thorough
    void aServerIsExportedWithItsDataAndComparedWithTheProject() throws Exception {
        Path folder = projects.resolve("tasks");
        Template.ACCOUNTS.createIn(folder, "Tasks");
        open(folder);
        awaitInPreview("Welcome back");
        post("/api/Note", "{'text': 'Tea'}");

        press("#export");
        press("#export-server");
        press("#export-with-data");
        await(() -> lookup(".notice .label").queryAllAs(Labeled.class).stream()
                .anyMatch(notice -> notice.getText().contains("That holds for Note.")));
        press("#confirm-export");
        awaitNode("Your server is ready");
        press("Done");
        Path app = projects.resolve("tasks-server/app");
        assertThat(app.resolve("seed.zip")).isNotEmptyFile();

        String build = new ObjectMapper()
                .readTree(app.resolve("release.json").toFile())
                .path("build")
                .asText();
        try (Backend deployed = Backend.start(
                projects.resolve("deployed"),
                ServerOptions.onPort(0).withPublished(new Published(build, Optional.empty())))) {
            press("#export");
            press("#export-server");
            replaceText("#deployed-address", deployed.address().toString());
            awaitVerdict("Yes.");
            post("/api/Note", "{'colour': 'green'}");
            awaitVerdict("No.");
        }
    }

    @Test
    void thePreviewFollowsAnOutsideBackendLive() throws Exception {
        try (Peer server = Peers.pocketBase(Files.createDirectory(projects.resolve("pb")))) {
            server.admin("POST", "/api/collections", """
                    {"name": "Item", "type": "base", "listRule": "", "schema": [{"name": "title", "type": "text"}]}""");
            OutsideBackend backend = OutsideBackend.of("pb", ServiceKind.POCKETBASE, server.url());
            OutsideSchema schema =
                    new Discovery(backend, Optional.of(Peers.ADMIN_EMAIL + ":" + Peers.ADMIN_PASSWORD)).schema();
            Project project = Sketch.main("""
                    {id: 'root', type: 'Group', children: [{id: 'state', type: 'Text'}, {id: 'count', type: 'Text'}]},
                    {id: 'query', type: 'DbCollection2', x: 400, y: 0, parameters: {collectionName: 'Item', live: true, search: 'Ö',
                      visualFilter: {combinator: 'and', rules: [{property: 'title', operator: 'none of', value: ['a', 'b']}]}}}""", "query.liveState > state.text", "query.count > count.text");
            Path folder = Files.createDirectory(projects.resolve("shop"));
            Files.write(
                    folder.resolve("project.json"),
                    ProjectCodec.encode(OutsideBackends.of(project)
                            .with(backend.withSchema(schema))
                            .withActive("pb")
                            .storedIn(project)));
            open(folder);
            awaitInPreview("live");

            server.admin("POST", "/api/collections/Item/records", "{\"title\": \"Björk\"}");

            awaitInPreview("1");
        }
    }
}

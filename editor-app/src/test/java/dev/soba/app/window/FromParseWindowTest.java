package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.fromparse.ParseShop;
import dev.soba.backend.fromparse.Relay;
import dev.soba.backend.peers.Peers;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FromParseWindowTest extends WindowDriver {
    private static final String ALL_COPIED = "Copied 133 records and 4 files. The counts match.";

    @Test
    void theOfferWaitsForAnAnswerAndKeepsItOutOfTheProject() throws IOException {
        String written = writeProject("http://127.0.0.1:0/parse");
        open(projects);
        assertThat(isOffered()).isTrue();
        press(".parse-offer .icon-only");
        assertThat(isOffered()).isFalse();

        reopen();
        assertThat(isOffered()).isTrue();
        press("Go on with Parse");
        reopen();
        assertThat(isOffered()).isFalse();
        assertThat(projects.resolve("project.json")).hasContent(written);

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        choose(".quick-pick", "from Parse");
        awaitNode(".from-parse");
    }

    @Test
    void aCancelledMigrationResumesAfterReopeningAndSwitchesInOneStep(@TempDir Path scratch)
            throws IOException, InterruptedException {
        try (ParseShop shop = new ParseShop(scratch);
                Relay relay = new Relay(Optional.of(shop.address()))) {
            shop.fill();
            String endpoint = relay.url() + "/parse";
            writeProject(endpoint);
            open(projects);
            press("Migrate…");
            connectWith("wrong");
            await(() ->
                    lookup(".from-parse .error-text").queryLabeled().getText().contains("refused the master key"));
            press(".from-parse .check-box");
            connectWith(Peers.PARSE_MASTER_KEY);
            awaitText(".headline", "The server holds 133 records");

            relay.meddle(
                    call -> String.valueOf(call.getRequestURI().getQuery()).contains("$gt")); // No second page comes.
            press("Start Copying");
            await(() -> lookup(".headline").queryLabeled().getText().startsWith("40 of 133 records"));
            press("Cancel");
            awaitText(".headline", "Stopped at 40 of 133 records");
            press("Close");
            relay.meddle(call -> false);

            reopen();
            press("#rail-backend");
            press("Migrate Data…");
            awaitText(".headline", "A migration stopped at 40 of 133 records");
            press("Connect");
            press("Resume");
            awaitText(".headline", ALL_COPIED);
            awaitText(".note .place", "Passwords");
            press("Not Now");
            press("Migrate Data…");
            press("Switch to Local Backend");

            awaitText("#table-Item .count", ParseShop.ITEMS + " records");
            assertThat(isOffered()).isFalse();
            assertThat(onFx(() -> window.workspace().orElseThrow().saveNow())).isTrue();
            assertThat(projects.resolve("project.json")).content().doesNotContain(Peers.PARSE_MASTER_KEY);
            assertThat(SecretStore.inFile(new SobaHome(home)).get(endpoint.replace("http://", "admin/")))
                    .contains(Peers.PARSE_MASTER_KEY);
            interact(session()::undo);
            awaitText(".backend-summary", "Parse server at " + endpoint);

            press("Migrate Data…");
            awaitText(".headline", ALL_COPIED);
            press("Start Over");
            connectWith(Peers.PARSE_MASTER_KEY);
            press("Start Copying");
            awaitText(".headline", ALL_COPIED);
            awaitText(".backend-row .strong", "Shop from Parse 2");
            awaitText(".backend-row .strong", "Shop from Parse");
        }
    }

    private void connectWith(String key) {
        await(() -> lookup(".master-key").queryTextInputControl().isEditable());
        replaceText(".master-key", key);
        press("Connect");
    }

    private boolean isOffered() {
        return onFx(
                () -> window.workspace().orElseThrow().lookup(".parse-offer").isVisible());
    }

    private void reopen() {
        interact(window::closeProject);
        await(() -> window.workspace().isEmpty());
        open(projects);
    }

    private String writeProject(String endpoint) throws IOException {
        String json = """
                {"name": "Shop", "version": "4", "components": [{"name": "/App", "graph": {"roots": []}}],
                 "metadata": {"cloudservices": {"endpoint": "%s", "appId": "%s"}}}""".formatted(endpoint, Peers.PARSE_APP_ID);
        Files.writeString(projects.resolve("project.json"), json);
        return json;
    }
}

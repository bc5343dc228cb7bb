package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.git.Designer;
import dev.soba.app.git.GitServer;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.junit.jupiter.api.Test;

class WorkingTogetherTest extends WindowDriver {
    private void type(String node, String text) {
        interact(() -> session().apply(new SetParameter("/Main", node, "text", Json.of(text))));
    }

    private void awaitTexts(String... texts) {
        await(() -> Designer.textsIn(session().project()).equals(List.of(texts)));
    }

    private void pressLabelled(String text) {
        await(() -> lookup(".button").queryAllAs(Button.class).stream()
                .anyMatch(button -> text.equals(button.getText()) && !button.isDisabled()));
        interact(() -> lookup(".button").queryAllAs(Button.class).stream()
                .filter(button -> text.equals(button.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    @Test
    void twoClonesClashAndMeetAgain() throws IOException {
        try (GitServer server = new GitServer(projects)) {
            Designer colleague =
                    new Designer(projects.resolve("colleague")).starts().publishesTo(server.address());
            press("#clone");
            replaceText("#clone-address", server.address());
            interact(() -> lookup(".sheet-card .text-field")
                    .nth(1)
                    .queryTextInputControl()
                    .setText(projects.toString()));
            press("#confirm-clone");
            replaceText("#git-secret", GitServer.TOKEN);
            pressLabelled("Sign In");
            await(() -> window.workspace().isPresent());
            Path folder = onFx(() -> session().folder());
            GitServer.git(folder, "config", "user.name", "Designer");
            GitServer.git(folder, "config", "user.email", "designer@example.com");
            colleague
                    .types("title", "Good morning")
                    .types("note", "From next door")
                    .commits()
                    .pushes();

            clickOn("#rail-versions");
            type("title", "Good evening");
            awaitText(".changes .caption", "Title's text changed");
            press("#pull");
            pressLabelled("Commit and Pull");
            awaitNode(".on-canvas .choose-theirs");
            awaitTexts("Good evening", "From next door");

            interact(window::closeProject);
            await(() -> window.workspace().isEmpty());
            open(folder);
            clickOn("#rail-versions");
            clickOn(".on-canvas .choose-theirs");
            awaitTexts("Good morning", "From next door");
            type("note", "Agreed");
            press("#finish-merge");
            awaitText("#push", "Push 2");
            press("#push");
            awaitText(".versions-notice", "The remote has all your commits.");

            colleague.pulls();
            assertThat(colleague.texts()).containsExactly("Good morning", "Agreed");
        }
    }

    @Test
    void changesAreDiscardedAndComponentsRestored() throws IOException {
        new Designer(projects).starts().types("title", "Second").commits();
        open(projects.resolve("app"));
        clickOn("#rail-versions");
        type("title", "Third");
        awaitText(".changes .caption", "Title's text changed");
        interact(() -> lookup(".changes .discard").queryButton().fire());
        awaitTexts("Second", "Soon");

        interact(() -> lookup(".versions-tabs .toggle-button")
                .nth(1)
                .queryAs(ToggleButton.class)
                .fire());
        await(() -> lookup(".commits .change").queryAll().size() == 2);
        clickOn(onFx(() -> lookup(".commits .change").nth(1).queryAs(HBox.class)));
        press(".changes .restore");
        awaitTexts("Hello", "Soon");
    }

    @Test
    void aCloneCreatesTheTablesOfTheProject() throws Exception {
        new Designer(projects).starts();
        open(projects.resolve("app"));
        clickOn("#rail-versions");
        await(() -> lookup(".backend-summary").queryLabeled().getText().startsWith("Backend at"));
        post("/api/Notes", "{'title': 'First', 'stars': 3}");
        await(() -> session()
                .project()
                .extras()
                .at(List.of("backend", "tables"))
                .toString()
                .contains("stars"));

        press("#commit");
        awaitText(".versions-panel .label", "Everything is committed");

        GitServer.git(projects, "clone", "app", "copy");
        open(projects.resolve("copy"));
        clickOn("#rail-backend");
        pressLabelled("Create 1 Table");
        await(() -> lookup(".table-list .label").queryAllAs(Label.class).stream()
                .anyMatch(label -> "Notes".equals(label.getText())));

        assertThat(send("/api/Notes", "{'stars': 'many'}").body()).contains("“stars” holds a number");
    }

    @Test
    void aProjectWithABrokenRepositoryStillOpens() throws IOException {
        new Designer(projects).starts();
        Files.writeString(projects.resolve("app/.git/HEAD"), "");
        open(projects.resolve("app"));
        clickOn("#rail-versions");

        awaitText(".versions-panel .label", "Version control cannot be read");
        type("title", "Still works");
        awaitTexts("Still works", "Soon");
    }
}

package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.templates.Template;
import dev.soba.core.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class OtherTargetsTest extends WindowDriver {
    private void awaitInDevice(String text) {
        await(() -> String.valueOf(inPreview("document.querySelector('iframe')?.contentDocument?.body?.innerText"))
                .contains(text));
    }

    @Test
    void aDesktopAppIsPreviewedDuplicatedForMobileAndMendedNodeByNode() throws IOException {
        Path folder = projects.resolve("notes");
        Template.NOTES.createIn(folder, "Notes");
        open(folder);
        awaitInDevice("Welcome to Notes");
        Project before = onFx(() -> session().project());

        Node entry = lookup(".tree-cell").lookup("App").query();
        moveTo(entry).press(MouseButton.SECONDARY).release(MouseButton.SECONDARY);
        clickOn("Duplicate as Target").push(KeyCode.RIGHT);
        moveTo("Web…").clickOn("Mobile…");
        awaitText(".label", "Blockers (1)");
        press(".blockers .check-box");
        press(".replacements .check-box");
        press("#create-copy");
        awaitInPreview("camera, position");

        press("#export");
        awaitNode(".use-alternative");
        assertThat(lookup("#confirm-export").query().isDisabled()).isTrue();
        press("Cancel");
        press("#rail-problems");
        press(".problems .use-alternative");
        awaitNode("No problems");

        press("#export");
        replaceText(".export-form #port-appId", "notes");
        await(() -> lookup("#capacitor-faults").queryLabeled().getText().contains("“notes” is not valid")
                && lookup("#confirm-export").query().isDisabled());
        replaceText(".export-form #port-appId", "com.tea.notes");
        press("#confirm-export");
        awaitNode("Your mobile app is ready");
        assertThat(projects.resolve("notes-capacitor/mobile.json"))
                .content()
                .contains("com.tea.notes", "@capacitor/filesystem");

        interact(() -> {
            while (session().project().component("/App Mobile").isPresent()) {
                session().undo();
            }
        });
        assertThat(onFx(() -> session().project()))
                .as("The copies go in one step")
                .isEqualTo(before);
    }
}

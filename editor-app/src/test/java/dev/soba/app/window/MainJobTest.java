package dev.soba.app.window;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.soba.app.session.Sessions;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.extension.LoadedExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainJobTest extends WindowDriver {
    @Test
    void aCounterBuiltOnTheCanvasCountsInChromium(@TempDir Path scratch) throws IOException {
        clickOn("#template-blank");
        replaceText("#project-name", "Clicker");
        replaceText(".path-field .text-field", projects.toString());
        clickOn("Create");
        awaitNode(".web-view");

        String button = addNode("button");
        String text = addNode("text");
        String counter = addNode("counter");
        wire(button, "click", counter, "increase");
        awaitWires(1);
        wire(counter, "current count", text, "text");
        awaitWires(2);

        push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitWires(1);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        awaitWires(2);
        awaitInPreview("0");

        clickOn("#export").clickOn("#export-extension").clickOn("Zip file").clickOn("#confirm-export");
        awaitNode("Your extension is ready");

        try (LoadedExtension extension = new LoadedExtension(projects.resolve("clicker-extension.zip"), scratch)) {
            Page popup = extension.openPopup();
            popup.locator("button").click();
            popup.locator("button").click();
            assertThat(popup.getByText("2", new Page.GetByTextOptions().setExact(true)))
                    .isVisible();
            assertThat(extension.errors()).isEmpty();
        }
        Path saved = projects.resolve("Clicker/project.json");
        await(() -> ProjectCodec.decode(Files.readAllBytes(saved))
                        .components()
                        .get(0)
                        .graph()
                        .connections()
                        .size()
                == 2);
    }

    private void awaitWires(int count) {
        await(() -> Sessions.graph(session()).connections().size() == count);
    }
}

package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import dev.soba.app.templates.Template;
import dev.soba.core.catalogue.Target;
import dev.soba.core.testing.Thorough;
import dev.soba.extension.LoadedExtension;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstStepsTest extends WindowDriver {
    @Test
    @Thorough
    void theGuideFollowsAGuestBookFromTheBlankTemplateIntoChromium(@TempDir Path scratch) throws IOException {
        clickOn("#template-blank");
        replaceText(".path-field .text-field", projects.toString());
        clickOn("Web").push(KeyCode.ENTER);
        awaitNode(".web-view");
        awaitStepsDone(0);

        String button = addNode("button");
        awaitStepsDone(1);
        assertThat(onFx(() -> lookup(".type-badge").query().isVisible())).isFalse();

        press("Make a table");
        press(".guide-shortcut");
        press("Create Your First Table");
        replaceText(".table-name", "Guests");
        press("Create Table");
        awaitStepsDone(2);
        press(".leave-data");

        press("#new-component");
        clickOn("Server Workflow").clickOn("Called by the App…");
        replaceText(".sheet-card .text-field", "Sign");
        press("Create");
        awaitStepsDone(3);
        String request = selectedId();
        String create = addNode("create new record");
        press(".dropdown");
        choose(".value-picker", "Guests");
        awaitStepsDone(4);
        wire(request, "received", create, "do");
        awaitStepsDone(5);

        interact(() -> session().open("/App"));
        drag("Sign")
                .moveBy(30, 0)
                .moveTo(pointOf(button).add(0, 120))
                .moveBy(4, 0)
                .release(MouseButton.PRIMARY);
        await(() -> session()
                .selectedNode()
                .filter(node -> node.parameters().text("function").equals(Optional.of("Sign")))
                .isPresent());
        wire(button, "click", selectedId(), "do");
        await(() -> {
            inPreview("document.querySelector('button')?.click()");
            return lookup(".rail-badge").queryAll().stream().anyMatch(Node::isVisible);
        });
        press("#rail-problems");
        await(() -> lookup(".label").queryAllAs(Label.class).stream()
                .anyMatch(label -> String.valueOf(label.getText()).contains("switch on Allow Without Login")));
        interact(() -> session().reveal("/#__cloud__/Sign", request));
        clickOn("#port-allowNoAuth .thumb");
        await(() -> session()
                .selectedNode()
                .orElseThrow()
                .parameters()
                .get("allowNoAuth")
                .asBoolean());
        press("#rail-components");

        clickOn("#export").clickOn("#export-extension").clickOn("Zip file");
        replaceText("#export-backend", address());
        clickOn("#confirm-export");
        awaitStepsDone(6);
        press("Done");
        try (LoadedExtension extension = new LoadedExtension(projects.resolve("my-app-extension.zip"), scratch)) {
            Page popup = extension.openPopup();
            String backend = address();
            int before = guestsAt(backend);
            popup.locator("button").click();
            await(() -> guestsAt(backend) > before);
            assertThat(extension.errors()).isEmpty();
        }

        press("Close Guide");
        assertThat(home.resolve("settings.json")).content().contains("\"guideShown\" : false");
        assertThat(onFx(() -> lookup(".guide").query().isVisible())).isFalse();
        clickOn("Help").clickOn("First Steps");
        await(() -> lookup(".guide").query().isVisible());
    }

    @Test
    void aStormOfFaultsSavesTheWorkAndOffersTheLogOnce() throws IOException, InterruptedException {
        Path project = projects.resolve("App");
        Template.BLANK.createIn(project, "App", Target.WEB);
        open(project);

        Thread worker = new Thread(() -> {
            throw new IllegalStateException("password=hunter2");
        });
        worker.setUncaughtExceptionHandler(window.faults());
        String saved = onFx(() -> {
                    session().amend(open -> open.withName("Edited just now"));
                    for (int frame = 0; frame < 100; frame++) {
                        window.faults().uncaughtException(Thread.currentThread(), new ArithmeticException());
                    }
                    CompletableFuture<String> afterwards = new CompletableFuture<>();
                    Platform.runLater(() -> afterwards.completeAsync(
                            () -> Assertions.contentOf(
                                    project.resolve("project.json").toFile()),
                            Runnable::run));
                    return afterwards;
                })
                .join();
        worker.start();
        worker.join();

        assertThat(saved).contains("Edited just now");
        awaitNode("Something went wrong inside Soba. Your work is saved, and you can carry on.");
        assertThat(onFx(() -> lookup(".sheet-card").queryAll())).hasSize(1);
        press("#copy-log");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).contains("ArithmeticException", "Java ");
        press("OK");

        clickOn("Help").clickOn("Error Log…");
        press("#copy-log");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .containsOnlyOnce("ArithmeticException")
                .contains("IllegalStateException")
                .doesNotContain("hunter2");
    }

    private String selectedId() {
        return onFx(() -> session().selectedNode().orElseThrow().id());
    }

    private static int guestsAt(String backend) throws IOException {
        return new ObjectMapper()
                .readTree(URI.create(backend + "/api/Guests").toURL().openStream())
                .path("results")
                .size();
    }

    private void awaitStepsDone(int count) {
        awaitText(".guide-count", count + " of 6");
    }
}

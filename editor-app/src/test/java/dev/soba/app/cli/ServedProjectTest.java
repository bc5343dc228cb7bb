package dev.soba.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.templates.Template;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServedProjectTest {
    @Test
    void theWorkflowsFollowTheFileAndOutliveABrokenSave(@TempDir Path folder) throws IOException {
        Template.CONTACT_FORM.createIn(folder.resolve("app"), "Hello");
        ProjectFile file = ProjectFile.at(folder.resolve("app"), new SobaHome(folder.resolve("home")));
        String whole = Files.readString(file.path());
        StringWriter messages = new StringWriter();
        try (Backend backend = Backend.start(folder.resolve("data"), ServerOptions.onPort(0))) {
            ServedProject served =
                    new ServedProject(file, Sketch.CATALOGUE, backend.workflows(), new PrintWriter(messages));

            assertThat(served.deployIfChanged()).isTrue();
            assertThat(served.deployIfChanged()).isFalse();
            assertThat(messages.toString()).isEmpty();

            Files.writeString(file.path(), whole.substring(0, whole.length() / 2));
            assertThat(served.deployIfChanged()).isFalse();
            assertThat(messages.toString()).contains("project.json", "stay as they were");
            assertThat(backend.workflows().deployment().orElseThrow().function("Send message"))
                    .isPresent();

            Files.writeString(
                    file.path(), whole.replace("Send message", "Write").replace("0 3 * * *", "at night"));
            assertThat(served.deployIfChanged()).isTrue();
            assertThat(backend.workflows().deployment().orElseThrow().function("Write"))
                    .isPresent();
            assertThat(messages.toString()).contains("Warning: Nightly clean-up", "at night");
        }
    }
}

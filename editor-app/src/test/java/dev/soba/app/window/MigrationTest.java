package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.session.Sessions;
import dev.soba.core.project.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MigrationTest extends WindowDriver {
    private Path folder;

    @BeforeEach
    void openOldProject() throws IOException {
        folder = projects.resolve("old");
        Path module = Files.createDirectories(folder.resolve("noodl_modules/charts"));
        Files.writeString(module.resolve("manifest.json"), "{\"main\": \"index.js\"}");
        Files.writeString(module.resolve("index.js"), "Noodl.defineModule({})");
        Files.writeString(folder.resolve("project.json"), """
                {'name':'Old','version':'1','components':[{'name':'/App','graph':{'roots':[
                  {'id':'a','type':'Variable','parameters':{'name':'score'}},
                  {'id':'b','type':'Variable','y':80,'parameters':{'name':'level'}},
                  {'id':'c','type':'Web Router','label':'Routes','y':160}]}}]}""".replace('\'', '"'));
        open(folder);
        awaitNode(".migration");
    }

    @Test
    void theReportReplacesInOneStepAndLinksToNodes() {
        assertThat(lookup("It brings nodes of its own, which Soba cannot run.").tryQuery())
                .isPresent();

        clickOn("#replace-all");
        assertThat(types()).containsExactly("Variable2", "Variable2", "Web Router");

        clickOn("App › Routes");
        assertThat(onFx(() -> session().selection().nodeIds())).containsExactly("c");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(types()).containsExactly("Variable", "Variable", "Web Router");
    }

    @Test
    void theLauncherMarksItAndOpensItReadOnlyOrAsACopy() {
        clickOn("Done");
        interact(window::closeProject);
        assertThat(awaitNode(".old-mark").isVisible()).isTrue();

        clickOn(".more").clickOn("Open Read-Only");
        await(() -> window.workspace().isPresent());
        assertThat(session().isReadOnly()).isTrue();

        clickOn(".banner .button");
        await(() -> !session().folder().equals(folder));
        assertThat(session().isReadOnly()).isFalse();
        assertThat(session().project().name()).isEqualTo("Old copy");
        assertThat(projects.resolve("old copy/noodl_modules/charts/manifest.json"))
                .exists();
    }

    private List<String> types() {
        return onFx(
                () -> Sessions.graph(session()).nodes().stream().map(Node::type).toList());
    }
}

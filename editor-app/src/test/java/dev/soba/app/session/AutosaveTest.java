package dev.soba.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.session.SaveStatus.Kind;
import dev.soba.core.edit.ReplaceProject;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(30)
class AutosaveTest {
    private static final String UNFORMATTED = "{\"name\":\"First\",\"components\":[]}";

    @TempDir
    Path folder;

    @TempDir
    Path home;

    private final BlockingQueue<Runnable> uiEvents = new LinkedBlockingQueue<>();
    private Path json;
    private EditorSession session;
    private Autosave autosave;

    @BeforeEach
    void open() throws IOException {
        json = Files.writeString(folder.resolve("project.json"), UNFORMATTED);
        ProjectFile file = ProjectFile.at(folder, new SobaHome(home));
        session = new EditorSession(Sessions.CATALOGUE, folder, file.read(), false);
        autosave = new Autosave(session, file, uiEvents::add);
    }

    @AfterEach
    void close() {
        autosave.close();
    }

    @Test
    void lookingAtAProjectDoesNotRewriteIt() {
        assertThat(autosave.saveNow()).isTrue();
        assertThat(json).hasContent(UNFORMATTED);
    }

    @Test
    void anEditIsSavedByItself() throws Exception {
        autosave.start();
        rename("Mine");

        awaitStatus(Kind.SAVED);
        assertThat(nameOnDisk()).isEqualTo("Mine");
    }

    @Test
    void aChangeOnDiskIsTakenAndCanBeUndone() throws Exception {
        writeFromOutside("Theirs");
        autosave.saveSoon();

        awaitStatus(Kind.RELOADED);
        assertThat(session.project().name()).isEqualTo("Theirs");
        session.undo();
        assertThat(session.project().name()).isEqualTo("First");
    }

    @Test
    void whenBothChangeNothingIsSavedUntilTheUserChooses() throws Exception {
        rename("Mine");
        writeFromOutside("Theirs");

        assertThat(autosave.saveNow()).isFalse();
        awaitStatus(Kind.CONFLICT);
        assertThat(autosave.saveNow()).isFalse();
        assertThat(nameOnDisk()).isEqualTo("Theirs");

        autosave.keepMine();
        awaitStatus(Kind.SAVED);
        assertThat(nameOnDisk()).isEqualTo("Mine");
    }

    @Test
    void conflictMarkersPauseSavingUntilTheyAreGone() throws Exception {
        Files.writeString(json, "{\n<<<<<<< HEAD\n}");
        rename("Mine");

        assertThat(autosave.saveNow()).isFalse();
        awaitStatus(Kind.DAMAGED);
        assertThat(autosave.statusProperty().getValue().detail()).contains("line 2", "conflict marker");
        assertThat(autosave.saveNow()).isFalse();
        assertThat(json).content().contains("<<<<<<<");

        Files.writeString(json, UNFORMATTED);
        assertThat(autosave.saveNow()).isTrue();
        assertThat(nameOnDisk()).isEqualTo("Mine");
    }

    private void rename(String name) {
        session.apply(new ReplaceProject("Rename", session.project().withName(name)));
    }

    private void writeFromOutside(String name) throws IOException {
        Files.write(json, ProjectCodec.encode(Project.named(name)));
    }

    private String nameOnDisk() throws IOException {
        return ProjectCodec.decode(Files.readAllBytes(json)).name();
    }

    private void awaitStatus(Kind kind) throws InterruptedException {
        while (autosave.statusProperty().getValue().kind() != kind) {
            uiEvents.take().run();
        }
    }
}

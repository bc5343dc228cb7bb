package dev.soba.app.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.properties.editors.Companions;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.PatientRobot;
import dev.soba.app.ui.Theme;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.edit.ReplaceProject;
import dev.soba.core.project.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertiesPanelTest extends PatientRobot {
    @TempDir
    Path folder;

    private final BorderPane frame = new BorderPane();
    private EditorSession session;

    @Override
    public void start(Stage stage) {
        open(false);
        Scene scene = new Theme(new SimpleBooleanProperty()).scene(new StackPane(frame), 700, 950);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Z"), () -> session.undo());
        stage.setScene(scene);
        stage.show();
        stage.requestFocus();
    }

    @Test
    void aFieldKeepsTheFocusThroughEditsAndUndo() {
        select("group");
        TextField width = lookup("#port-width").query();

        clickOn(width).write("40px\n").push(KeyCode.UP);
        assertThat(stored("group", "width")).isEqualTo("{'value':41,'unit':'px'}");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(width.getText()).isEqualTo("40");
        assertThat(width.isFocused()).isTrue();
    }

    @Test
    void draggingALabelIsOneStep() {
        select("group");

        drag("Vertical Gap").dropBy(40, 0);
        assertThat(stored("group", "rowGap")).isEqualTo("{'value':20,'unit':'px'}");

        interact(session::undo);
        assertThat(stored("group", "rowGap")).isEmpty();
    }

    @Test
    void scriptsAndNamesSurviveAChangeOfSelection() {
        select("script");
        clickOn(".code-area").write("go()");
        select("states");
        clickOn("#port-states .adder").write("idle");
        select("group");

        await(() -> stored("script", "functionScript").equals("'go()'"));
        await(() -> stored("states", "states").equals("'on,off,idle'"));
    }

    @Test
    void thePickersSetTheirValues() throws IOException, TimeoutException {
        select("group");
        clickOn("#port-backgroundColor .swatch-button").clickOn(".color-track.shades");
        assertThat(stored("group", "backgroundColor")).matches("'#\\p{XDigit}{6}'");
        clickOn("Brand").push(KeyCode.ESCAPE);
        assertThat(stored("group", "backgroundColor")).isEqualTo("'Brand'");

        select("icon");
        clickOn("#port-iconIconSource").write("home\n");
        assertThat(stored("icon", "iconIconSource")).isEqualTo("{'class':'material-icons','code':'home'}");

        Files.writeString(folder.resolve("logo.svg"), "<svg/>");
        select("image");
        clickOn("#port-src .in-field");
        await(() -> lookup(".value-picker").tryQuery().isPresent());
        write("logo\n");
        assertThat(stored("image", "src")).isEqualTo("'logo.svg'");
    }

    @Test
    void aReadOnlyProjectCannotBeEdited() {
        interact(() -> open(true));
        select("group");

        assertThat(lookup(".section .text-field").queryAllAs(TextField.class))
                .isNotEmpty()
                .allMatch(TextField::isDisabled);
    }

    @Test
    void showingANodeOfAnyTypeChangesNothing() {
        interact(() -> {
            for (NodeType type : session.catalogue().types()) {
                Node node = Node.create(type.name());
                ReplaceProject edit = new ReplaceProject(
                        "Add", session.project().updateGraph("/App", graph -> graph.withRoots(List.of(node))));
                session.apply(edit);
                session.selectNodes(Set.of(node.id()));
                frame.applyCss();
                if (frame.lookup(".search-field") instanceof TextField search) {
                    search.setText("e");
                }

                assertThat(frame.lookup(".node-header")).as(type.name()).isNotNull();
                assertThat(session.project()).isEqualTo(edit.replacement());
            }
        });
    }

    private void open(boolean readOnly) {
        session = SampleSession.open(folder, readOnly);
        frame.setRight(new PropertiesPanel(session, Companions.NONE));
    }

    private void select(String id) {
        interact(() -> {
            session.selectNodes(Set.of(id));
            frame.applyCss();
            frame.layout();
        });
    }

    private String stored(String nodeId, String port) {
        return SampleSession.stored(session, nodeId, port);
    }
}

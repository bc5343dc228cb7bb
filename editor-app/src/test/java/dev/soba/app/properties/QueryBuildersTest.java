package dev.soba.app.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.soba.app.properties.editors.Companions;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.PatientRobot;
import dev.soba.app.ui.Theme;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.edit.Connect;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryBuildersTest extends PatientRobot {
    private static final String TABLES = """
            {"Task": {"title": {"type": "String"}, "hours": {"type": "Number"}},
             "Team": {"tasks": {"type": "Relation", "targetClass": "Task"}}}""";

    @TempDir
    Path folder;

    private EditorSession session;

    @Override
    public void start(Stage stage) throws IOException {
        Node query = Node.of("query", "DbCollection2").withParameter("collectionName", "Task");
        Graph graph = Graph.of(
                List.of(query, Node.of("create", "NewDbModelProperties"), Node.of("text", "String")), List.of());
        Project project = Project.named("Queries").withComponents(List.of(new Component("/App", graph, Fields.EMPTY)));
        SchemaCache schema = new SchemaCache(Fields.of(new JsonMapper().readTree(TABLES)));
        session = new EditorSession(new Catalogue(BuiltInNodes.all()), folder, schema.storeIn(project), false);
        BorderPane frame = new BorderPane(null, null, new PropertiesPanel(session, Companions.NONE), null, null);
        stage.setScene(new Theme(new SimpleBooleanProperty()).scene(new StackPane(frame), 700, 1100));
        stage.show();
        stage.requestFocus();
    }

    @Test
    void aFilterAndASortAreBuiltAndAnInputKeepsItsWire() {
        interact(() -> session.selectNodes(Set.of("query")));
        choose(".add-test", "hours");
        enter(".rule-value", "many");
        await(() -> lookup("Type a number such as 42 or 0.5.").tryQuery().isPresent());
        enter(".rule-value", "8");
        assertThat(stored("query", "visualFilter")).contains("{'property':'hours','operator':'equal to','value':8}");

        clickOn(".rule-source");
        interact(() -> session.apply(new Connect("/App", new Connection("text", "savedValue", "query", "qp-hours"))));
        enter(".rule-input", "Longest");
        assertThat(wires()).containsExactly("qp-Longest");

        clickOn(".rule-remover");
        assertThat(wires()).isEmpty();
        interact(session::undo);
        assertThat(wires()).containsExactly("qp-Longest");

        choose(".add-group", "In Team");
        assertThat(stored("query", "visualFilter")).contains("'relatedTo':'Team','relationProperty':'tasks'");

        choose(".add-sort", "title");
        clickOn("A to Z");
        assertThat(stored("query", "visualSort")).isEqualTo("[{'property':'title','order':'descending'}]");
    }

    @Test
    void aRecordNodeTakesANewClassAndAccessRules() {
        interact(() -> session.selectNodes(Set.of("create")));
        choose("#port-collectionName", "Invoice");
        assertThat(stored("create", "collectionName")).isEqualTo("'Invoice'");

        enter("#port-accessControl .adder", "Owner");
        String rule = stored("create", "accessControl").replaceFirst(".*'id':'([^']+)'.*", "$1");
        clickOn("#port-acl-" + rule + "-write .thumb");
        assertThat(stored("create", "acl-" + rule + "-write")).isEqualTo("false");
    }

    private void choose(String control, String words) {
        clickOn(control);
        await(() -> lookup(".value-picker .search-field")
                .tryQuery()
                .filter(field -> field.isFocusWithin())
                .isPresent());
        interact(() ->
                lookup(".value-picker .search-field").queryTextInputControl().setText(words));
        push(KeyCode.ENTER);
    }

    private void enter(String field, String text) {
        clickOn(field);
        interact(() -> lookup(field).queryTextInputControl().setText(text));
        push(KeyCode.ENTER);
    }

    private List<String> wires() {
        return onFx(() -> session.component().orElseThrow().graph().connections().stream()
                .map(Connection::toPort)
                .toList());
    }

    private String stored(String node, String port) {
        return onFx(() -> SampleSession.stored(session, node, port));
    }
}

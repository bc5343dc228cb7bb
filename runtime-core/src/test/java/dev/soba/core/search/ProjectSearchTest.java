package dev.soba.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectSearchTest {
    private final Project project =
            Sketch.main("""
                    {id: 'root', type: 'Group', label: 'Row of rows', parameters: {flexDirection: 'row'}, children: [
                      {id: 'text', type: 'Text', parameters: {text: 'A ROW (1.5$)'}, stateParameters: {hover: {text: 'row!'}},
                        metadata: {comment: 'The first row'}}]},
                    {id: 'script', type: 'JavaScriptFunction', parameters: {functionScript: 'const row = arrow(row)'}}""").updateGraph("/Main", graph -> graph.withFrames(List.of(Frame.create("One row"))));

    @Test
    void findsLabelsTypesParametersScriptsAndComments() {
        assertThat(find("row", false, true))
                .extracting(match -> match.field().name())
                .containsExactly("Label", "Direction", "Text", "Text (hover)", "Comment", "Script", "Script", "Frame");
        assertThat(find("function", false, false))
                .extracting(match -> match.field().name())
                .containsExactly("Type");
        assertThat(find("ROW", true, false)).hasSize(1);
        assertThat(find("(1.5$", false, false)).hasSize(1);
        assertThat(find("", false, false)).isEmpty();
    }

    @Test
    void replacesTextAndLeavesChoices() {
        Project replaced = new Replace(find("row", false, true), "$1\\").applyTo(project);
        Graph graph = replaced.components().get(0).graph();

        assertThat(ProjectSearch.find(new ProjectPorts(Sketch.CATALOGUE, replaced), new Query("$1\\", true, false)))
                .hasSize(7);
        assertThat(graph.node("root").orElseThrow().parameters().text("flexDirection"))
                .contains("row");
        assertThat(graph.node("script").orElseThrow().parameters().text("functionScript"))
                .contains("const $1\\ = arrow($1\\)");
    }

    @Test
    void aTextThatChangedSinceTheSearchIsLeftAlone() {
        Project edited = Sketch.withParameter(project, "text", "text", "Other");

        assertThat(new Replace(find("ROW", true, false), "x").applyTo(edited)).isEqualTo(edited);
    }

    private List<Match> find(String text, boolean matchCase, boolean wholeWord) {
        return ProjectSearch.find(new ProjectPorts(Sketch.CATALOGUE, project), new Query(text, matchCase, wholeWord));
    }
}

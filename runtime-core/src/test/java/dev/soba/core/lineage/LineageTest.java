package dev.soba.core.lineage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.lineage.Lineage.Direction;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineageTest {
    @Test
    void aValueIsFollowedThroughTheInstanceThatItEnteredAndNoOther() {
        Project project = Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'a', type: 'String'}, {id: 'b', type: 'String'}, {id: 'c', type: 'String'},
                      {id: 'one', type: '/Echo'}, {id: 'two', type: '/Echo'}, {id: 'x', type: 'Text'}, {id: 'y', type: 'Text'}],
                    wires: ['a.savedValue > one.word', 'b.savedValue > two.word', 'c.savedValue > one.other',
                      'one.echo > x.text', 'two.echo > y.text']},
                  '/Echo': {nodes: [{id: 'copy', type: 'String'}], wires: ['in.word > copy.value', 'copy.savedValue > out.echo']}}}""");

        assertThat(follow(project, "/Main", "x", Direction.SOURCES))
                .containsExactlyInAnyOrder("x", "one", "out", "copy", "in", "a");
        assertThat(follow(project, "/Main", "b", Direction.EFFECTS))
                .containsExactlyInAnyOrder("b", "two", "in", "copy", "out", "y");
        assertThat(follow(project, "/Echo", "copy", Direction.SOURCES))
                .contains("a", "b")
                .doesNotContain("c");
        assertThat(lineageOf(project)
                        .of(new Place("/Main", "x"), Direction.SOURCES)
                        .continuationsOf(new Place("/Main", "one")))
                .extracting(Place::component)
                .containsOnly("/Echo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Set Variable       | name: 'n'                       | value     | Variable2      | name: 'n'                           | value
            Variable2          | name: 'n'                       | value     | Expression     | expression: 'Variables.n + 1'       | result
            JavaScriptFunction | functionScript: 'Noodl.Variables.n = Inputs.v' | in-v | Variable2 | name: 'n'                     | value
            SetModelProperties | modelId: 'n', properties: 'p'   | prop-p    | Model2         | modelId: 'n', properties: 'p'       | prop-p
            Model2             | modelId: 'n', properties: 'p'   | prop-p    | Model2         | modelId: 'n', properties: 'p'       | changed
            CollectionInsert   | collectionId: 'n'               | modifyId  | Collection2    | collectionId: 'n'                   | count
            Event Sender       | channelName: 'n'                | sendEvent | Event Receiver | channelName: 'n'                    | eventReceived
            Event Sender       | channelName: 'n', payload: 'p'  | p         | Event Receiver | channelName: 'n'                    | p
            """)
    void whatNodesShareByNameLeadsIntoOtherComponents(
            String writer, String written, String input, String reader, String read, String output) {
        Project project = Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'source', type: 'String'}, {id: 'writer', type: '%s', parameters: {%s}}],
                    wires: ['source.savedValue > writer.%s']},
                  '/Other': {nodes: [{id: 'reader', type: '%s', parameters: {%s}}, {id: 'shown', type: 'Text'},
                      {id: 'stranger', type: '%4$s', parameters: {%s}}, {id: 'apart', type: 'Text'}],
                    wires: ['reader.%s > shown.text', 'stranger.%7$s > apart.text']}}}""".formatted(
                writer, written, input, reader, read, read.replace("'n'", "'m'").replace(".n ", ".m "), output));

        assertThat(follow(project, "/Main", "source", Direction.EFFECTS))
                .containsExactlyInAnyOrder("source", "writer", "reader", "shown");
        assertThat(follow(project, "/Other", "shown", Direction.SOURCES))
                .containsExactlyInAnyOrder("source", "writer", "reader", "shown");
    }

    @Test
    void thePropertiesOfAnObjectAreKeptApart() {
        Project project = Sketch.main(
                """
                {id: 'name', type: 'String'}, {id: 'age', type: 'Number'}, {id: 'shown', type: 'Text'},
                {id: 'person', type: 'Model2', parameters: {properties: 'name,age'}}""",
                "name.savedValue > person.prop-name",
                "age.savedValue > person.prop-age",
                "person.prop-name > shown.text");

        assertThat(follow(project, "/Main", "shown", Direction.SOURCES))
                .containsExactlyInAnyOrder("shown", "person", "name");
    }

    @Test
    void aRowLeadsBackToTheArrayAndToTheComponentObjectAroundIt() {
        Project project = Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'rows', type: 'For Each', parameters: {template: '/Row'}}, {id: 'list', type: 'Static Data'},
                      {id: 'own', type: 'net.noodl.ComponentObject', parameters: {properties: 'ink'}}, {id: 'ink', type: 'Color'}],
                    wires: ['list.items > rows.items', 'ink.savedValue > own.value-ink']},
                  '/Row': {nodes: [{id: 'shown', type: 'Text'}, {id: 'item', type: 'Model2', parameters: {idSource: 'foreach', properties: 'p'}},
                      {id: 'around', type: 'net.noodl.ParentComponentObject', parameters: {properties: 'ink'}}],
                    wires: ['item.prop-p > shown.text', 'around.value-ink > shown.color']}}}""");

        assertThat(follow(project, "/Row", "shown", Direction.SOURCES)).contains("list", "ink");
        assertThat(Trail.usesOf(new ProjectPorts(Sketch.CATALOGUE, project), "/Row")
                        .nodes())
                .isEqualTo(Map.of("/Main", Set.of("rows")));
    }

    @Test
    void cyclesOfWiresAndOfComponentsEnd() {
        Project project = Sketch.main(
                "{id: 'a', type: 'Number'}, {id: 'b', type: 'Number'}, {id: 'self', type: '/Main'}",
                "a.savedValue > b.value",
                "b.savedValue > a.value",
                "b.savedValue > self.n",
                "in.n > a.value");
        Graph graph = project.components().get(0).graph();

        assertThat(follow(project, "/Main", "a", Direction.EFFECTS)).containsExactlyInAnyOrder("a", "b", "self", "in");
        assertThat(WireChain.through(graph, graph.connections().get(0)))
                .extracting(wire -> wire.fromId() + ">" + wire.toId())
                .containsExactly("in>a", "a>b", "b>a", "b>self");
    }

    private static Lineage lineageOf(Project project) {
        return new Lineage(new ProjectPorts(Sketch.CATALOGUE, project));
    }

    private static List<String> follow(Project project, String component, String node, Direction direction) {
        return lineageOf(project).of(new Place(component, node), direction).nodes().values().stream()
                .flatMap(Set::stream)
                .toList();
    }
}

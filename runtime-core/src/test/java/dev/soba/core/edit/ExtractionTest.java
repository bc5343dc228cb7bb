package dev.soba.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.ProjectCheck;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExtractionTest {
    private final Project project = Sketch.main(
            """
            {id: 'root', type: 'Group', parameters: {flexDirection: 'row'}, children: [
              {id: 'button', type: 'net.noodl.controls.button'}, {id: 'one', type: 'Text'}, {id: 'two', type: 'Text'}]},
            {id: 'count', type: 'Counter'}, {id: 'state', type: 'net.noodl.ComponentObject'}""", "button.onClick > count.increase", "count.currentCount > one.text", "count.currentCount > two.text");

    @Test
    void eachOutputThatCrossesTheBorderBecomesOnePort() {
        Project result = extract("count");

        assertThat(wiresOf(result, "/Main"))
                .containsExactly(
                        "button.onClick>made.Increase", "made.Current Count>one.text", "made.Current Count>two.text");
        assertThat(new ProjectPorts(Sketch.CATALOGUE, result).interfaceOf("/Made"))
                .extracting(port -> port.name() + ":" + port.type().kind())
                .containsExactly("Increase:SIGNAL", "Current Count:NUMBER");
        assertThat(ProjectCheck.problemsOf(new ProjectPorts(Sketch.CATALOGUE, result), file -> true))
                .isEmpty();
    }

    @Test
    void neighboursInATreeGetAGroupAndKeepTheirPlace() {
        Project result = extract("one", "two");

        assertThat(graphOf(result, "/Main").node("root").orElseThrow().children())
                .extracting(Node::id)
                .containsExactly("button", "made");
        Node group = graphOf(result, "/Made").roots().get(0);
        assertThat(group.children()).extracting(Node::id).containsExactly("one", "two");
        assertThat(group.parameters().text("flexDirection")).contains("row");
        assertThat(wiresOf(result, "/Main"))
                .containsExactly("button.onClick>count.increase", "count.currentCount>made.Text");
    }

    @Test
    void theInstanceOfAnExtractedRootBecomesTheRoot() {
        assertThat(extract("root").rootNodeId()).contains("made");
    }

    @Test
    void whatWouldWorkDifferentlyIsRefused() {
        assertThat(extraction("button", "two").objection()).get().asString().contains("follow each other");
        assertThat(extraction("state", "count").objection()).get().asString().contains("Component Object");
        assertThat(extraction("in").objection()).get().asString().startsWith("Select the nodes");
    }

    private Extraction extraction(String... ids) {
        return new Extraction(
                new ProjectPorts(Sketch.CATALOGUE, project),
                project.components().get(0),
                Set.of(ids));
    }

    private Project extract(String... ids) {
        assertThat(extraction(ids).objection()).isEmpty();
        return extraction(ids).into("/Made", "made", Node::position).applyTo(project);
    }

    private static Graph graphOf(Project project, String name) {
        return project.component(name).orElseThrow().graph();
    }

    private static List<String> wiresOf(Project project, String name) {
        return graphOf(project, name).connections().stream()
                .map(wire -> wire.fromId() + "." + wire.fromPort() + ">" + wire.toId() + "." + wire.toPort())
                .toList();
    }
}

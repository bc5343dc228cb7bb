package dev.soba.target.adaptation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Replacements;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.Chromium;
import dev.soba.target.validation.TargetCheck;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptationTest {
    private static final Project APP = Sketch.project("""
            {targets: {primary: 'electron', enabled: ['electron']}, components: {
              '/Main': {nodes: [{id: 'root', type: 'Group', children: [{id: 'rows', type: 'For Each', parameters: {template: '/Row'}}, {id: 'logo', type: '/Logo'}]},
                  {id: 'list', type: 'electron.ListDirectory', parameters: {path: 'notes'}},
                  {id: 'watch', type: 'electron.WatchDirectory'}],
                wires: ['list.entries > rows.items', 'watch.changed > list.list']},
              '/Row': {nodes: [{id: 'row', type: 'Group', children: [{id: 'inner', type: '/Inner'}]}]},
              '/Inner': {nodes: [{id: 'text', type: 'Text'}, {id: 'run', type: 'electron.RunProcess', parameters: {program: 'date'}}], wires: ['run.output > text.text']},
              '/Logo': {nodes: [{id: 'image', type: 'Image'}]}}}""");

    private static ProjectPorts portsOf(Project project) {
        return new ProjectPorts(Chromium.CATALOGUE, project);
    }

    private final Adaptation adaptation =
            new Adaptation(portsOf(APP), APP.component("/Main").orElseThrow(), Target.CAPACITOR);

    @Test
    void nodesAreSortedIntoReplacementsRemovalsAndBlockers() {
        assertThat(adaptation.steps())
                .map(step -> step.at().node().id()
                        + (step instanceof Step.Remove removal
                                ? " cuts " + removal.cut().size() + (removal.blocks() ? " and blocks" : "")
                                : " becomes "
                                        + ((Step.Replace) step).replacement().successor()))
                .containsExactly("list becomes capacitor.Filesystem", "watch cuts 1", "run cuts 1 and blocks");
    }

    @Test
    void theCopyRunsOnItsTargetAndTheOriginalOnItsOwn() {
        Project after = adaptation.duplicate("/Phone", adaptation.steps(), true).applyTo(APP);
        Graph copy = after.component("/Phone").orElseThrow().graph();

        assertThat(after.components()).containsAll(APP.components()).hasSize(7);
        assertThat(after.components()).map(Component::name).contains("/Phone", "/Row Mobile", "/Inner Mobile");
        assertThat(after.components().stream()
                        .flatMap(component -> component.graph().nodes().stream())
                        .map(Node::id)
                        .filter(id -> !id.matches("in|out")))
                .doesNotHaveDuplicates();
        assertThat(copy.nodes())
                .map(node -> node.type() + node.parameters())
                .contains(
                        "capacitor.Filesystem{\"path\":\"notes\"}",
                        "For Each{\"template\":\"/Row Mobile\"}",
                        "/Logo{}");
        assertThat(copy.connections()).map(Connection::fromPort).containsExactly("entries");
        assertThat(ProjectTargets.of(after).enabled()).containsExactly(Target.CAPACITOR, Target.ELECTRON);
        for (Target target : ProjectTargets.of(after).enabled()) {
            assertThat(TargetCheck.problemsOf(portsOf(ProjectTargets.startingFor(target, after)), target))
                    .isEmpty();
        }
    }

    @Test
    void aStepThatIsNotChosenLeavesItsNodeAndMakesNoCopy() {
        Project after = adaptation
                .duplicate("/Phone", adaptation.steps().subList(0, 2), true)
                .applyTo(APP);

        assertThat(after.components()).hasSize(APP.components().size() + 1);
        assertThat(TargetCheck.problemsOf(
                        portsOf(ProjectTargets.startingFor(Target.CAPACITOR, after)), Target.CAPACITOR))
                .map(Problem::nodeId)
                .containsExactly("run");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            capacitor.Filesystem        |                 | n.content > t.text   | ELECTRON  | electron.ReadFile content
            capacitor.Filesystem        | folder: 'cache' | t.onClick > n.write  | ELECTRON  | electron.WriteFile write loses folder
            capacitor.Camera            |                 | t.onClick > n.take   | ELECTRON  | electron.FileDialog open
            capacitor.Camera            |                 | n.url > t.text       | EXTENSION | none
            capacitor.Camera            |                 | n.url > t.text       | WEB       | none
            capacitor.LocalNotification | delaySeconds: 9 | t.onClick > n.show   | ELECTRON  | none
            electron.FileDialog         |                 | n.name > t.text      | WEB       | Open File Picker name
            electron.FileDialog         |                 | n.name > t.text      | CAPACITOR | capacitor.FilePicker name
            electron.FileDialog         | mode: 'save'    | n.name > t.text      | CAPACITOR | none
            electron.Notification       |                 | n.closed > t.visible | CAPACITOR | none
            """)
    void anAlternativeIsOfferedOnlyWhereItTakesEveryWire(
            String type, String parameters, String wire, Target target, String expected) {
        Project project = Sketch.main(
                "{id: 't', type: 'Text'}, {id: 'n', type: '%s', parameters: {%s}}"
                        .formatted(type, Objects.toString(parameters, "")),
                wire);
        Component main = project.components().get(0);

        assertThat(Replacements.on(
                                target,
                                new PortContext(
                                        portsOf(project),
                                        main,
                                        main.graph().node("n").orElseThrow()))
                        .map(found -> {
                            Graph after = found.edit()
                                    .applyTo(project)
                                    .components()
                                    .get(0)
                                    .graph();
                            Connection kept = after.connections().get(0);
                            return after.node("n").orElseThrow().type() + " "
                                    + (kept.fromId().equals("n") ? kept.fromPort() : kept.toPort())
                                    + found.lost().stream()
                                            .map(port -> " loses " + port.name())
                                            .collect(Collectors.joining());
                        })
                        .orElse("none"))
                .isEqualTo(expected);
    }
}

package dev.soba.core.edit;

import static dev.soba.core.Fixtures.app;
import static dev.soba.core.Fixtures.wire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.json.Json;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GraphEditsTest {
    private static final String APP = "/App";

    private final Project project =
            app("""
            {'id':'root','type':'Group','children':[{'id':'a','type':'Group','children':[{'id':'b','type':'Text'}]},
              {'id':'c','type':'net.noodl.controls.button'}]},
            {'id':'count','type':'Counter'}""", wire("c", "onClick", "count", "increase") + "," + wire("count", "currentCount", "b", "text"));

    @Test
    void removingANodeTakesItsChildrenAndTheirWires() {
        Project result = new RemoveNodes(APP, Set.of("a")).applyTo(project);

        assertThat(outline(result)).isEqualTo("root(c) count");
        assertThat(graph(result).connections()).extracting(Connection::fromId).containsExactly("c");
    }

    @Test
    void reparentingKeepsWiresAndRefusesCycles() {
        Project result = new Reparent(APP, Set.of("c"), new Slot("a", 0)).applyTo(project);

        assertThat(outline(result)).isEqualTo("root(a(c b)) count");
        assertThat(graph(result).connections()).isEqualTo(graph(project).connections());
        assertThat(new Reparent(APP, Set.of("a"), new Slot("b", 0)).applyTo(project))
                .isEqualTo(project);
    }

    @Test
    void movingAChildDetachesIt() {
        Project result = new MoveNodes(APP, Map.of("a", new Position(10.4, 20))).applyTo(project);

        assertThat(outline(result)).isEqualTo("root(c) count a(b)");
        assertThat(graph(result).node("a").orElseThrow().position()).isEqualTo(new Position(10, 20));
    }

    @Test
    void theAppsRootFollowsWhenItIsWrapped() {
        Project result = Batch.of(
                        "Wrap",
                        new AddNodes(APP, Node.of("outer", "Group")),
                        new Reparent(APP, Set.of("root"), Slot.lastIn("outer")))
                .applyTo(project);

        assertThat(result.rootNodeId()).contains("outer");
    }

    @Test
    void theSameWireIsNotAddedTwice() {
        assertThat(new Connect(APP, new Connection("c", "onClick", "count", "increase")).applyTo(project))
                .isEqualTo(project);
    }

    @Test
    void pastingThreeTimesGivesExactCountsAndUniqueIds() {
        Graph copied = Fragment.of(graph(project), Set.of("a", "b", "count"));
        Project result = project;
        for (int paste = 0; paste < 3; paste++) {
            result = new AddNodes(APP, Fragment.withFreshIds(copied)).applyTo(result);
        }

        Graph graph = graph(result);
        assertThat(graph.nodes()).extracting(Node::id).hasSize(5 + 3 * 3).doesNotHaveDuplicates();
        assertThat(graph.connections())
                .hasSize(2 + 3)
                .doesNotHaveDuplicates()
                .allMatch(wire -> graph.node(wire.toId()).isPresent());
    }

    @Test
    void refiningJoinsOnlyEditsOfTheSamePort() {
        History history = History.of(project)
                .apply(new SetParameter(APP, "b", "text", Json.of("H")))
                .refine(new SetParameter(APP, "b", "text", Json.of("Hi")))
                .refine(new SetParameter(APP, "b", "opacity", Json.of(0.5)));

        assertThat(graph(history.undo().present()).node("b").orElseThrow().parameters())
                .hasToString("{\"text\":\"Hi\"}");
        assertThat(history.undo().undo().present()).isEqualTo(project);
    }

    @Test
    void anyRunOfEditsUndoesAndRedoesStepByStep() {
        Random random = new Random(7);
        History history = History.of(project);
        List<Project> versions = new ArrayList<>(List.of(project));
        for (int step = 0; step < 300; step++) {
            History next = history.apply(randomEdit(random, graph(history.present()), step));
            if (!next.equals(history)) {
                versions.add(next.present());
            }
            history = next;
            assertThat(graph(history.present()).nodes()).extracting(Node::id).doesNotHaveDuplicates();
        }

        for (int index = versions.size() - 2; index >= 0; index--) {
            history = history.undo();
            assertThat(history.present()).isEqualTo(versions.get(index));
        }
        assertThat(history.nextUndo()).isEmpty();
        for (Project version : versions.subList(1, versions.size())) {
            history = history.redo();
            assertThat(history.present()).isEqualTo(version);
        }
    }

    private static Edit randomEdit(Random random, Graph graph, int step) {
        if (graph.nodes().size() < 4) {
            return new AddNodes(APP, Node.of("new" + step, "Group"));
        }
        String one = graph.nodes().get(random.nextInt(graph.nodes().size())).id();
        String other = graph.nodes().get(random.nextInt(graph.nodes().size())).id();
        return switch (random.nextInt(6)) {
            case 0 -> new RemoveNodes(APP, Set.of(one));
            case 1 -> new Reparent(APP, Set.of(one), new Slot(other, random.nextInt(3)));
            case 2 -> new MoveNodes(APP, Map.of(one, new Position(step, step)));
            case 3 -> new Connect(APP, new Connection(one, "out", other, "in"));
            case 4 -> new RenameNode(APP, one, "Label " + step);
            default -> new AddNodes(APP, Node.of("new" + step, "Group"));
        };
    }

    private static Graph graph(Project project) {
        return project.component(APP).orElseThrow().graph();
    }

    private static String outline(Project project) {
        return outline(graph(project).roots());
    }

    private static String outline(List<Node> nodes) {
        return nodes.stream()
                .map(node -> node.id() + (node.children().isEmpty() ? "" : "(" + outline(node.children()) + ")"))
                .collect(Collectors.joining(" "));
    }
}

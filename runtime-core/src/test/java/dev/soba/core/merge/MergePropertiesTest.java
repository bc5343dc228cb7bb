package dev.soba.core.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MergePropertiesTest {
    private static final Catalogue CATALOGUE = Sketch.CATALOGUE;
    private static final Pattern MADE = Pattern.compile("(mine|theirs)_\\w+");

    static LongStream seeds() {
        return new Random(10).longs(400);
    }

    private static Sides<Project> edited(long seed) {
        Random random = new Random(seed);
        Project base = new RandomChanges(random, "base").build();
        Function<String, Project> by = author -> {
            RandomChanges changes = new RandomChanges(random, author);
            return changes.upset(changes.edit(base, 1 + random.nextInt(10), node -> true));
        };
        return new Sides<>(base, by.apply("mine"), by.apply("theirs"));
    }

    private static String textOf(Project project) {
        return new String(ProjectCodec.encode(project), UTF_8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anUnchangedSideGivesTheOther(long seed) {
        Sides<Project> sides = edited(seed);
        Project base = sides.base();
        // A change to each component keeps the merge from taking whole components as they are.
        Project nudged = base.mapComponents(
                component -> component.withExtras(component.extras().with("nudged", "yes")));

        assertThat(ProjectMerge.of(CATALOGUE, new Sides<>(base, base, sides.theirs())))
                .isEqualTo(sides.theirs());
        assertThat(ProjectMerge.of(CATALOGUE, new Sides<>(base, sides.mine(), base)))
                .isEqualTo(sides.mine());
        assertThat(ProjectMerge.of(CATALOGUE, new Sides<>(base, nudged, sides.theirs()))
                        .components())
                .map(Component::graph)
                .containsAll(sides.theirs().components().stream()
                        .map(Component::graph)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void independentEditsGiveTheSameGraphInEitherOrder(long seed) {
        Random random = new Random(seed);
        Project base = new RandomChanges(random, "base").build();
        // Each works in top-level trees of their own, whose wires stay among them.
        Set<String> ofMine = base.components().stream()
                .flatMap(component -> component.graph().roots().stream())
                .filter(root -> random.nextBoolean())
                .flatMap(Node::subtree)
                .map(Node::id)
                .collect(Collectors.toSet());
        Project mine = new RandomChanges(random, "mine")
                .edit(base, 8, node -> ofMine.contains(node.id()) || node.id().startsWith("mine"));
        Project theirs = new RandomChanges(random, "theirs").edit(base, 8, node -> !ofMine.contains(node.id()));
        Project merged = ProjectMerge.of(CATALOGUE, new Sides<>(base, mine, theirs));

        assertThat(Conflict.allIn(merged)).isEmpty();
        assertThat(textOf(ProjectMerge.of(CATALOGUE, new Sides<>(base, theirs, mine))))
                .isEqualTo(textOf(merged));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyChangeIsInTheResultOrInAConflict(long seed) throws IOException {
        Sides<Project> sides = edited(seed);
        Project merged = ProjectCodec.decode(ProjectCodec.encode(ProjectMerge.of(CATALOGUE, sides)));
        List<Conflict> conflicts = Conflict.allIn(merged);
        Sides<Map<String, String>> parents = sides.map(MergePropertiesTest::parentsIn);
        Map<String, String> now = parentsIn(merged);
        Predicate<String> isDisputed = id -> conflicts.stream()
                .anyMatch(conflict -> conflict.node().equals(id)
                        || conflict.path().contains(id)
                        || (conflict.kind() == Conflict.Kind.COMPONENT_DELETED
                                && conflict.componentIn(merged)
                                        .orElseThrow()
                                        .graph()
                                        .node(id)
                                        .isPresent()));

        for (Side side : Side.values()) {
            MADE.matcher(textOf(sides.of(side)))
                    .results()
                    .forEach(made -> assertThat(textOf(merged)).contains(made.group()));
            parents.base().forEach((id, old) -> {
                String wanted = parents.of(side).get(id);
                assertThat(old.equals(wanted) || Objects.equals(wanted, now.get(id)) || isDisputed.test(id))
                        .as("The place or deletion of " + id)
                        .isTrue();
            });
            wiresIn(sides.base()).stream()
                    .filter(wire -> !wiresIn(sides.of(side)).contains(wire))
                    .forEach(wire -> assertThat(!wiresIn(merged).contains(wire)
                                    || isDisputed.test(wire.fromId())
                                    || isDisputed.test(wire.toId()))
                            .isTrue());
        }
        assertWhole(merged);
        Random random = new Random(seed);
        Project resolved = merged;
        while (!Conflict.allIn(resolved).isEmpty()) {
            resolved = new Resolve(
                            CATALOGUE, Conflict.allIn(resolved).get(0), random.nextBoolean() ? Side.MINE : Side.THEIRS)
                    .applyTo(resolved);
            assertWhole(resolved);
        }
    }

    private static void assertWhole(Project project) {
        assertThat(project.components()).map(Component::name).doesNotHaveDuplicates();
        assertThat(project.components())
                .map(Component::graph)
                .allMatch(graph -> graph.hasUniqueIds()
                        && graph.connections().stream()
                                .allMatch(wire -> graph.node(wire.fromId()).isPresent()
                                        && graph.node(wire.toId()).isPresent()));
    }

    private static Map<String, String> parentsIn(Project project) {
        Map<String, String> parents = new HashMap<>();
        project.components().stream()
                .map(Component::graph)
                .forEach(graph -> graph.nodes()
                        .forEach(node -> parents.put(
                                node.id(),
                                graph.parentOf(node.id()).map(Node::id).orElse(""))));
        return parents;
    }

    private static List<Connection> wiresIn(Project project) {
        return project.components().stream()
                .flatMap(component -> component.graph().connections().stream())
                .toList();
    }
}

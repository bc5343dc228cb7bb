package dev.soba.core.merge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.AddComponent;
import dev.soba.core.edit.Connect;
import dev.soba.core.edit.MoveComponents;
import dev.soba.core.edit.MoveNodes;
import dev.soba.core.edit.RemoveComponents;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.Reparent;
import dev.soba.core.edit.ReplaceStyle;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.edit.Slot;
import dev.soba.core.edit.VariantEdits;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.merge.Conflict.Kind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectMergeTest {
    private static final Catalogue CATALOGUE = Sketch.CATALOGUE;
    private static final Project BASE = Sketch.project("""
            {plugin: {a: 1, b: 1, list: ['x']}, settings: {htmlTitle: 'Base'},
             metadata: {styles: {colors: {Ink: '#111'}, text: {Title: {fontSize: 20}}}},
             variants: [{typename: 'Text', name: 'Loud', parameters: {opacity: 1}}],
             components: {
              '/Main': {nodes: [
                  {id: 'root', type: 'Group', x: 0, y: 0, children: [
                    {id: 'a', type: 'Group', children: [{id: 'text', type: 'Text', parameters: {text: 'Hi', width: {value: 1, unit: 'px'}}}]},
                    {id: 'b', type: 'Group'}, {id: 'c', type: 'Group'}, {id: 'd', type: 'Group'}]},
                  {id: 'code', type: 'JavaScriptFunction', x: 0, y: 0, parameters: {functionScript: 'one\\ntwo\\nthree\\nfour\\nfive'}},
                  {id: 'object', type: 'Model2', parameters: {properties: 'p'}}],
                wires: ['object.id > text.text']},
              '/Card': {nodes: [{id: 'card', type: 'Text'}, {id: 'more', type: 'String'}, {id: 'most', type: 'String'}], wires: ['in.Title > card.text']}}}""");

    private static Project merge(Project base, UnaryOperator<Project> mine, UnaryOperator<Project> theirs) {
        Project merged = ProjectMerge.of(CATALOGUE, new Sides<>(base, mine.apply(base), theirs.apply(base)));
        try {
            return ProjectCodec.decode(ProjectCodec.encode(merged));
        } catch (IOException invalid) {
            throw new AssertionError(invalid);
        }
    }

    /** Both orders give what making one edit after the other does, with no question. */
    private static Project mergedCleanly(UnaryOperator<Project> one, UnaryOperator<Project> other, Project expected) {
        for (Project merged : List.of(merge(BASE, one, other), merge(BASE, other, one))) {
            assertThat(Conflict.allIn(merged)).isEmpty();
            assertSame(merged, expected);
        }
        return expected;
    }

    /** There is one conflict, and each answer to it gives what that side had. */
    private static ConflictWords clash(Kind kind, UnaryOperator<Project> mine, UnaryOperator<Project> theirs) {
        Project merged = merge(BASE, mine, theirs);
        assertThat(Conflict.allIn(merged)).map(Conflict::kind).containsExactly(kind);
        Conflict conflict = Conflict.allIn(merged).get(0);
        assertSame(new Resolve(CATALOGUE, conflict, Side.MINE).applyTo(merged), mine.apply(BASE));
        assertSame(new Resolve(CATALOGUE, conflict, Side.THEIRS).applyTo(merged), theirs.apply(BASE));
        assertThat(Conflict.allIn(merge(BASE, theirs, mine)))
                .map(Conflict::kind)
                .containsExactly(kind);
        return ConflictWords.of(new ProjectPorts(CATALOGUE, merged), conflict);
    }

    private static void assertSame(Project actual, Project expected) {
        ProjectDiff diff = ProjectDiff.between(CATALOGUE, expected, actual);
        assertThat(diff.components().stream()
                        .filter(change -> change.isEdited() || change.isRenamed())
                        .map(new ChangeWords(CATALOGUE, diff)::of))
                .isEmpty();
        assertThat(diff.values()).isEmpty();
    }

    private static UnaryOperator<Project> set(String node, String port, JsonNode value) {
        return new SetParameter("/Main", node, port, value)::applyTo;
    }

    private static UnaryOperator<Project> set(String node, String port, String value) {
        return set(node, port, Json.of(value));
    }

    private static UnaryOperator<Project> setValue(String path, JsonNode value) {
        return new SetProjectValue("", List.of(path.split("/")), value)::applyTo;
    }

    private static UnaryOperator<Project> move(String node, String parent, int index) {
        return new Reparent("/Main", Set.of(node), new Slot(parent, index))::applyTo;
    }

    private static UnaryOperator<Project> remove(String node) {
        return new RemoveNodes("/Main", Set.of(node))::applyTo;
    }

    private static UnaryOperator<Project> add(Node node, String parent) {
        return project -> project.updateGraph(
                "/Main",
                graph -> graph.updateNode(
                        parent,
                        holder -> holder.withChildren(Stream.concat(holder.children().stream(), Stream.of(node))
                                .toList())));
    }

    private static UnaryOperator<Project> rename(String to) {
        return new MoveComponents(CATALOGUE, "/Card", to)::applyTo;
    }

    static Stream<Arguments> independentEdits() {
        Node user = Node.of("new", "Text").withParameter("color", "Ink").withParameter("textStyle", "Title");
        return Stream.of(
                Arguments.of(set("text", "text", "Ho"), set("text", "opacity", Json.of(0))),
                Arguments.of(move("d", "root", 1), move("a", "b", 0)),
                Arguments.of(move("a", "root", 1), move("d", "root", 2)),
                Arguments.of(remove("b"), add(user, "root")),
                Arguments.of(move("text", "c", 0), remove("d")),
                Arguments.of(setValue("plugin/a", Json.of(2)), setValue("plugin/b", Json.MISSING)),
                Arguments.of(setValue("backend/id", Json.of("x")), setValue("backend/type", Json.of("local"))),
                Arguments.of(add(Node.of("use", "/Card"), "b"), rename("/Parts/Tile")),
                Arguments.of(add(Node.of("rows", "For Each").withParameter("template", "/Card"), "b"), rename("/Tile")),
                Arguments.of(
                        (UnaryOperator<Project>) new SetParameter("/Card", "card", "text", Json.of("New"))::applyTo,
                        rename("/Tile")),
                Arguments.of(add(user, "b"), (UnaryOperator<Project>)
                        new ReplaceStyle(CATALOGUE, ValueKind.COLOR, "Ink", Optional.of("Black"))::applyTo),
                Arguments.of(setValue("metadata/styles/text/Title/fontSize", Json.of(30)), (UnaryOperator<Project>)
                        new ReplaceStyle(CATALOGUE, ValueKind.TEXT_STYLE, "Title", Optional.of("Heading"))::applyTo),
                Arguments.of(add(user.withExtras(user.extras().with("variant", "Loud")), "b"), (UnaryOperator<Project>)
                        new VariantEdits.Rename("Text", "Loud", "Big")::applyTo),
                Arguments.of(add(Node.of("use", "/Card").withParameter("Title", "T"), "b"), (UnaryOperator<Project>)
                        new Named(Named.Kind.PORT, "/Card", "in", "Title").rename(CATALOGUE, "Heading")::applyTo),
                Arguments.of(
                        (UnaryOperator<Project>) new MoveNodes("/Main", Map.of("code", new Position(5, 5)))::applyTo,
                        remove("code")));
    }

    @ParameterizedTest
    @MethodSource
    void independentEdits(UnaryOperator<Project> first, UnaryOperator<Project> second) {
        mergedCleanly(first, second, second.apply(first.apply(BASE)));
    }

    @Test
    void scriptsMergeByLineListsByNameAndPositionsNeverClash() {
        mergedCleanly(
                set("code", "functionScript", "ONE\ntwo\nthree\nfour\nfive"),
                set("code", "functionScript", "one\r\ntwo\r\nthree\r\nfour\r\nfive\r\nsix"),
                set("code", "functionScript", "ONE\ntwo\nthree\nfour\nfive\nsix")
                        .apply(BASE));
        mergedCleanly(
                set("object", "properties", "p,q"),
                set("object", "properties", "r"),
                set("object", "properties", "q,r").apply(BASE));
        mergedCleanly(
                new MoveNodes("/Main", Map.of("code", new Position(1, 2)))::applyTo,
                new MoveNodes("/Main", Map.of("code", new Position(3, 4)))::applyTo,
                BASE);
    }

    @Test
    void aValueThatIsChangedTwiceClashes() {
        assertThat(clash(Kind.VALUE, set("text", "text", "Mine"), set("text", "text", "Theirs")))
                .isEqualTo(new ConflictWords("Main", "You both changed Text's text.", "Mine", "Theirs"));
        assertThat(clash(
                                Kind.VALUE,
                                setValue("settings/htmlTitle", Json.of("A")),
                                setValue("settings/htmlTitle", Json.MISSING))
                        .theirs())
                .isEqualTo("Delete it");
        assertThat(clash(
                                Kind.VALUE,
                                set(
                                        "text",
                                        "width",
                                        Fields.EMPTY
                                                .with("value", Json.of(50))
                                                .with("unit", "px")
                                                .toJson()),
                                set(
                                        "text",
                                        "width",
                                        Fields.EMPTY
                                                .with("value", Json.of(1))
                                                .with("unit", "%")
                                                .toJson()))
                        .mine())
                .isEqualTo("50 px");
        clash(
                Kind.VALUE,
                setValue("plugin/list", Json.array(List.of(Json.of("y")))),
                setValue("plugin/list", Json.array(List.of(Json.of("z")))));
        clash(
                Kind.VALUE,
                setValue("metadata/styles/text/Title", Json.MISSING),
                setValue("metadata/styles/text/Title/color", Json.of("red")));
        clash(
                Kind.VALUE,
                new VariantEdits.SetValue("Text", Optional.of("Loud"), List.of("parameters", "opacity"), Json.of(0))
                        ::applyTo,
                new VariantEdits.SetValue("Text", Optional.of("Loud"), List.of("parameters", "opacity"), Json.of(0.5))
                        ::applyTo);
    }

    @Test
    void aClashInAScriptKeepsBothSidesOtherLines() {
        Project merged = merge(
                BASE,
                set("code", "functionScript", "ONE\ntwo\nmine\nfour\nfive"),
                set("code", "functionScript", "one\ntwo\ntheirs\nfour\nFIVE"));
        Conflict conflict = Conflict.allIn(merged).get(0);

        assertThat(conflict.theirs().asText()).isEqualTo("ONE\ntwo\ntheirs\nfour\nFIVE");
        assertThat(ConflictWords.of(new ProjectPorts(CATALOGUE, merged), conflict)
                        .mine())
                .isEqualTo("mine");
    }

    @Test
    void workOnSomethingDeletedClashes() {
        assertThat(clash(Kind.NODE_DELETED, remove("a"), set("text", "text", "Ho"))
                        .question())
                .isEqualTo("You deleted Group, and they worked on it.");
        clash(Kind.NODE_DELETED, add(Node.of("new", "Text"), "b"), remove("b"));
        clash(
                Kind.NODE_DELETED,
                remove("code"),
                new Connect("/Main", new Connection("object", "id", "code", "run"))::applyTo);
        clash(
                Kind.COMPONENT_DELETED,
                new RemoveComponents("/Card")::applyTo,
                new SetParameter("/Card", "card", "text", Json.of("New"))::applyTo);
        clash(Kind.COMPONENT_DELETED, new RemoveComponents("/Card")::applyTo, rename("/Tile"));
        assertThat(Conflict.allIn(
                        merge(BASE, new RemoveComponents("/Card")::applyTo, add(Node.of("use", "/Card"), "b"))))
                .map(Conflict::kind)
                .containsExactly(Kind.COMPONENT_DELETED);
        assertThat(merge(BASE, setValue("metadata/styles/colors/Ink", Json.MISSING), set("text", "color", "Ink")))
                .matches(merged -> merged.colorStyles().has("Ink")
                        && Conflict.allIn(merged).size() == 1);
    }

    @Test
    void aNodeThatWasMovedIntoADeletedOneOutlivesIt() {
        Project merged = merge(BASE, remove("b"), move("c", "b", 0));
        Graph graph = new Resolve(CATALOGUE, Conflict.allIn(merged).get(0), Side.MINE)
                .applyTo(merged)
                .component("/Main")
                .orElseThrow()
                .graph();

        assertThat(graph.node("root").orElseThrow().children()).map(Node::id).containsExactly("a", "c", "d");
    }

    @Test
    void movesAndRenamesThatContradictEachOtherClash() {
        clash(Kind.PARENT, move("text", "b", 0), move("text", "c", 0));
        clash(Kind.PARENT, move("b", "c", 0), move("c", "b", 0));
        clash(Kind.ORDER, move("b", "root", 0), move("c", "root", 1));
        assertThat(clash(Kind.RENAMED, rename("/Tile"), rename("/Box")).theirs())
                .isEqualTo("Box");
        clash(
                Kind.RENAMED,
                new ReplaceStyle(CATALOGUE, ValueKind.COLOR, "Ink", Optional.of("A"))::applyTo,
                new ReplaceStyle(CATALOGUE, ValueKind.COLOR, "Ink", Optional.of("B"))::applyTo);
    }

    @Test
    void twoNewComponentsOfOneNameAreBothKeptWithTheirOwnUses() {
        Function<String, UnaryOperator<Project>> make = who -> project -> add(Node.of(who + "-use", "/New"), "b")
                .apply(new AddComponent(Component.create("/New", List.of(Node.of(who, "Text")))).applyTo(project));
        Project merged = merge(BASE, make.apply("mine"), make.apply("theirs"));
        Project resolved = new Resolve(CATALOGUE, Conflict.allIn(merged).get(0), Side.THEIRS).applyTo(merged);

        assertThat(resolved.component("/New").orElseThrow().graph().node("theirs"))
                .isPresent();
        assertThat(resolved.component("/Main")
                        .orElseThrow()
                        .graph()
                        .node("b")
                        .orElseThrow()
                        .children())
                .map(node -> node.id() + node.type())
                .containsExactly("mine-use/New 2", "theirs-use/New");
    }

    @Test
    void changesAreToldInTheEditorsWordsAndOneComponentCanBeRestored() {
        Project used = add(Node.of("use", "/Card"), "b").apply(BASE);
        Project renamed = rename("/Tile").apply(used);
        Project edited = new Connect("/Main", new Connection("object", "id", "code", "run"))
                .applyTo(set("text", "text", "Ho").apply(remove("d").apply(renamed)));
        ProjectDiff diff = ProjectDiff.between(
                CATALOGUE,
                used,
                setValue("metadata/styles/colors/Ink", Json.of("#222")).apply(edited));

        assertThat(diff.components())
                .map(new ChangeWords(CATALOGUE, diff)::of)
                .containsExactly("Group removed, Text's text changed, 1 wire added", "Renamed from Card");
        assertThat(ChangeWords.of(diff.values())).isEqualTo("Colour “Ink” changed");
        assertThat(ProjectDiff.restoring(CATALOGUE, used, "/Main", edited)).isEqualTo(renamed);
        assertThat(ProjectDiff.restoring(CATALOGUE, used, "/Card", renamed)).isEqualTo(used);
    }
}

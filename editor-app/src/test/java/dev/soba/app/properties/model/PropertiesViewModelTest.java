package dev.soba.app.properties.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.app.properties.SampleSession;
import dev.soba.app.session.EditorSession;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertiesViewModelTest {
    @TempDir
    Path folder;

    private EditorSession session;
    private PropertiesViewModel properties;

    @BeforeEach
    void open() {
        session = SampleSession.open(folder, false);
        properties = new PropertiesViewModel(session);
    }

    @Test
    void advisesUnlessOneNodeIsSelected() {
        assertThat(properties.contentProperty().getValue().toString()).contains("Nothing selected");
        session.selectNodes(Set.of("group", "text"));
        assertThat(properties.contentProperty().getValue().toString()).contains("2 nodes selected");
    }

    @Test
    void portsComeAndGoWithTheValuesTheyDependOn() {
        NodeViewModel group = select("group");
        PortViewModel mode = port(group, "sizeMode");

        mode.set(Json.of("contentHeight"));

        assertThat(names(group)).contains("width").doesNotContain("height");
        assertThat(port(group, "sizeMode")).isSameAs(mode);
    }

    @Test
    void searchOpensTheSectionsThatMatch() {
        NodeViewModel group = select("group");
        group.search("rotat");

        assertThat(names(group)).containsExactly("transformRotation");
        assertThat(group.sectionsProperty().getValue()).allMatch(Section::isOpen);
    }

    @Test
    void aClosedSectionStaysClosedOnOtherNodes() {
        NodeViewModel group = select("group");
        group.toggle(section(group, "Size"));

        assertThat(section(select("text"), "Size").isOpen()).isFalse();
    }

    @Test
    void aWiredPortNamesItsSourceAndOpensItsSection() {
        NodeViewModel text = select("text");

        assertThat(port(text, "visible").wiredFrom()).contains("States");
        assertThat(section(text, "Visibility").isOpen()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            width           | 50        | {'value':50,'unit':'%'}
            width           | 12.5 PX   | {'value':12.5,'unit':'px'}
            marginTop       | -1,5      | {'value':-1.5,'unit':'px'}
            opacity         | 35%       | 0.35
            zIndex          | 0         | 0
            backgroundColor | ff000080  | '#FF000080'
            backgroundColor | Brand     | 'Brand'
            backgroundColor | tomato    | 'tomato'
            """)
    void typingIsStoredAtOnceAsOneStep(String name, String typed, String stored) {
        Project before = session.project();
        TypingViewModel field = fieldFor(port(select("group"), name));

        type(field, typed);

        assertThat(SampleSession.stored(session, "group", name)).isEqualTo(stored);
        session.undo();
        assertThat(session.project()).isEqualTo(before);
        assertThat(field.textProperty().get()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width           | 12x.  | is not a number
            width           | 12pt  | Use %, px, vw, vh
            width           | 1,000 | Write 1000 or 1.000
            opacity         | 50    | Use 0 to 1
            zIndex          | 1px   | has no unit
            backgroundColor | #12345 | is not a colour
            """)
    void invalidTextStaysWithAReasonAndChangesNothing(String name, String typed, String reason) {
        PortViewModel port = port(select("group"), name);
        TypingViewModel field = fieldFor(port);

        type(field, typed);
        field.finish();

        assertThat(port.objectionProperty().get()).contains(reason);
        assertThat(field.textProperty().get()).isEqualTo(typed);
        assertThat(port.isSet()).isFalse();
    }

    @Test
    void aFixedPercentageStaysFixedWhenStepped() {
        NumberNotation width = new NumberNotation(port(select("group"), "width"), false);
        width.setFixed(true);
        width.target().set(width.stepped(-10));

        assertThat(SampleSession.stored(session, "group", "width")).isEqualTo("{'value':90,'unit':'%','isFixed':true}");
    }

    @Test
    void clearedTextIsEmptyRatherThanTheDefault() {
        PortViewModel text = port(select("text"), "text");
        new TypingViewModel(text, new TextNotation(text)).textProperty().set("");

        assertThat(SampleSession.stored(session, "text", "text")).isEqualTo("''");
    }

    @Test
    void hslIsPaintedAsABrowserDoes() {
        ColorNotation color = new ColorNotation(port(select("group"), "backgroundColor"));

        assertThat(color.colorOf("hsl(120, 100%, 50%)").map(ColorNotation::hex)).contains("#00FF00");
    }

    @Test
    void renamingAStateMovesItsWiresAndValuesButNotThoseOfANamesake() throws InvalidValueException {
        NodeViewModel states = select("states");
        port(states, "value-on-on").set(Json.of(7));

        NameListViewModel.of(port(states, "states")).rename("on", "open");

        assertThat(wires("/App")).containsExactly("onClick>to-open", "on>Title", "at-open>visible");
        assertThat(SampleSession.stored(session, "states", "value-open-on")).isEqualTo("7");
    }

    @Test
    void namesMustBeDistinctAndFitTheList() throws InvalidValueException {
        NameListViewModel states = NameListViewModel.of(port(select("states"), "states"));
        NameListViewModel inputs = NameListViewModel.of(port(select("script"), "scriptInputs"));
        inputs.add(" a,b ");

        assertThat(inputs.names()).containsExactly("a,b");
        assertThatThrownBy(() -> states.add("a,b")).hasMessageContaining("comma");
        assertThatThrownBy(() -> states.rename("on", "off")).hasMessageContaining("already");
        assertThatThrownBy(() -> states.rename("on", " ")).hasMessageContaining("empty");
    }

    @Test
    void aComponentsPortIsRenamedAndRemovedOnItsInstancesToo() throws InvalidValueException {
        session.open("/Card");
        NameListViewModel ports = select("inputs").declaredPorts().orElseThrow();
        ports.add("Size");

        ports.rename("Title", "Heading");
        assertThat(wires("/Card")).containsExactly("Heading>text");
        assertThat(wires("/App")).contains("on>Heading");
        assertThat(SampleSession.stored(session, "card", "Heading")).isEqualTo("'Hello'");

        ports.remove("Heading");
        assertThat(ports.names()).containsExactly("Size");
        assertThat(wires("/Card")).isEmpty();
        assertThat(wires("/App")).hasSize(2);
    }

    @Test
    void aRouterAlwaysHasAStartPage() {
        PagesViewModel pages = new PagesViewModel(port(select("router"), "pages"));
        pages.create("Home");
        pages.create("About");
        assertThat(pages.startPage()).isEqualTo("/Pages/Home");

        pages.remove("/Pages/Home");
        assertThat(pages.startPage()).isEqualTo("/Pages/About");
        assertThat(pages.candidates()).containsExactly("/Pages/Home");
        assertThat(pages.objectionToNew("Home")).isPresent();
    }

    @Test
    void anImportReplacesNoFile(@TempDir Path outside) throws IOException {
        Path logo = Files.writeString(outside.resolve("logo.PNG"), "first");
        AssetKind.IMAGE.importInto(session.assets(), logo);
        AssetKind.IMAGE.importInto(session.assets(), logo);
        AssetKind.IMAGE.importInto(session.assets(), Files.writeString(logo, "second"));

        assertThat(AssetKind.IMAGE.listIn(session.assets())).containsExactly("images/logo-2.PNG", "images/logo.PNG");
        assertThat(AssetKind.FONT.listIn(session.assets())).isEmpty();
        assertThat(folder.resolve("images/logo.PNG")).hasContent("first");
    }

    private NodeViewModel select(String id) {
        session.selectNodes(Set.of(id));
        return ((PropertiesViewModel.Form) properties.contentProperty().getValue()).node();
    }

    private List<String> wires(String component) {
        return session.project().component(component).orElseThrow().graph().connections().stream()
                .map(wire -> wire.fromPort() + ">" + wire.toPort())
                .toList();
    }

    private static TypingViewModel fieldFor(PortViewModel port) {
        return new TypingViewModel(
                port, port.port().name().endsWith("Color") ? new ColorNotation(port) : new NumberNotation(port, false));
    }

    private static void type(TypingViewModel field, String text) {
        for (int length = 1; length <= text.length(); length++) {
            field.textProperty().set(text.substring(0, length));
        }
    }

    private static Stream<PortViewModel> ports(NodeViewModel node) {
        return node.sectionsProperty().getValue().stream()
                .flatMap(section -> Stream.concat(section.rows().stream(), section.spacing().stream()));
    }

    private static List<String> names(NodeViewModel node) {
        return ports(node).map(port -> port.port().name()).toList();
    }

    private static PortViewModel port(NodeViewModel node, String name) {
        return ports(node)
                .filter(port -> port.port().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Section section(NodeViewModel node, String heading) {
        return node.sectionsProperty().getValue().stream()
                .filter(section -> section.heading().equals(heading))
                .findFirst()
                .orElseThrow();
    }
}

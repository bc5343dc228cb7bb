package dev.soba.core.storage;

import static dev.soba.core.Fixtures.app;
import static dev.soba.core.Fixtures.bytes;
import static dev.soba.core.Fixtures.project;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectCodecTest {
    private static final String ODD = """
            {'future': {'a': [1.50, 1e400, 12345678901234567890123, null]}, 'name': 'Smörgås 寿司 🍜', 'version': '4',
             'components': [
              {'name': '/Bare'},
              {'name': '/Odd', 'colour': 'red', 'graph': {'comments': [], 'roots': [
                {'id': 7, 'type': 'Web Router', 'parameters': {'z': 1, 'a': '\\ud83d half'}, 'children': null, 'mine': true},
                {'type': 'Text', 'parameters': {}, 'children': []},
                {'id': '', 'parameters': []}],
               'connections': [{'fromId': 'gone', 'fromProperty': 'x', 'toId': 7, 'note': 'kept'}]}}]}
            """;

    @Test
    void savingKeepsEveryKeyAndInventsNone() throws Exception {
        String saved = new String(ProjectCodec.encode(project(ODD)), UTF_8);

        assertThat(JsonText.parse(saved)).isEqualTo(JsonText.parse(new String(bytes(ODD), UTF_8)));
        assertThat(saved).contains("1.50", "12345678901234567890123", "寿司 🍜", "\\ud83d half");
    }

    @Test
    void aSecondSaveChangesNoByte() throws Exception {
        byte[] first = ProjectCodec.encode(project(ODD));

        assertThat(ProjectCodec.encode(ProjectCodec.decode(first))).isEqualTo(first);
    }

    @Test
    void componentsAreSortedButParametersKeepTheirOrder() {
        Project project = project("""
                {'components': [{'name': '/B'}, {'name': '/A', 'graph': {'roots': [{'parameters': {'z': 1, 'a': 2}}]}}]}""");

        assertThat(project.components()).extracting(Component::name).containsExactly("/A", "/B");
        assertThat(new String(ProjectCodec.encode(project), UTF_8))
                .startsWith("{\n    \"components\": [\n        {\n")
                .containsSubsequence("\"z\": 1", "\"a\": 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsEachEncodingWithAnyMarkAndLineEnd(String encoding) throws Exception {
        for (String mark : new String[] {"", "\uFEFF"}) {
            for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
                String text = mark + ODD.replace('\'', '"').replace("\n", lineEnd);

                assertThat(ProjectCodec.decode(text.getBytes(Charset.forName(encoding))))
                        .isEqualTo(project(ODD));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` `                                            | line 1: the file is empty
            {~'components': [~{'name': '/A                 | line 3: the file is cut off
            {~'components': [],~                           | line 3: the file is cut off
            {~'components': [], 'x': tr                    | line 2: the file is cut off
            {~<<<<<<< HEAD~'name': 'a',~=======~}          | line 2: the file holds a merge conflict marker
            {~'components': [],~}                          | line 3: this is not valid JSON
            {'components': []}~{}                          | line 2: more text follows
            []                                             | the file should be an object, but is a list
            {'name': 'package'}                            | this is not a project
            {'components': [{'name': '/A', 'graph': {'roots': [3]}}]} | components[0].graph.roots[0] should be an object, but is 3
            """)
    void damageIsNamedWithItsPlace(String content, String message) {
        assertThatThrownBy(() -> ProjectCodec.decode(bytes(content.replace('~', '\n'))))
                .isInstanceOf(UnreadableProjectException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aFileCutAnywhereIsReportedAsCutOff() {
        byte[] whole = ProjectCodec.encode(project(ODD));

        for (int length = 1; length < whole.length - 1; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ProjectCodec.decode(cut)).hasMessageContaining("cut off");
        }
    }

    @Test
    void aLegacyCodePageIsRefusedRatherThanGuessed() {
        byte[] latin = "{\n\"name\": \"Smörgås\", \"components\": []}".getBytes(ISO_8859_1);

        assertThatThrownBy(() -> ProjectCodec.decode(latin))
                .hasMessageStartingWith("line 2: a character is not valid UTF-8");
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> ProjectCodec.decode(bytes("{'components': [], 'x': " + "[".repeat(100_000))))
                .hasMessageContaining("limit of 500 levels");
    }

    @Test
    void theDeepestTreeThatIsAcceptedCanBeSaved() throws Exception {
        Project deep = app("{'type':'Group','children':[".repeat(247) + "]}".repeat(247), "");

        assertThat(ProjectCodec.decode(ProjectCodec.encode(deep))).isEqualTo(deep);
        assertThat(deep.components().get(0).graph().nodes()).hasSize(247);
    }

    @Test
    void parametersCannotBeChangedBehindTheModelsBack() {
        Node node = app("{'id':'a','parameters':{'width':{'value':1}}}", "")
                .components()
                .get(0)
                .graph()
                .roots()
                .get(0);

        assertThatThrownBy(() -> ((ObjectNode) node.parameters().get("width")).put("value", 2))
                .isInstanceOf(UnsupportedOperationException.class);
    }
}

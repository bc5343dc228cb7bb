package dev.soba.core.storage;

import static dev.soba.core.Fixtures.app;
import static dev.soba.core.Fixtures.project;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Group | {'scrollBehavior':'native','scrollDirection':'x'}   | {'scrollEnabled':true,'nativeScroll':true}
            Group | {'scrollBehavior':'noodl'}                          | {'scrollEnabled':true}
            Group | {'scrollBehavior':'none','alignItems':'center'}     | {'alignItems':'center'}
            Text  | {'textAlign':'right','text':'a'}                    | {'textAlignX':'right','text':'a'}
            Text  | {'justifyContent':'flex-end','alignItems':'center'} | {'textAlignX':'right','textAlignY':'center'}
            """)
    void oldParametersAreReplaced(String type, String before, String after) {
        Node node = nodes(app("{'type':'%s','parameters':%s}".formatted(type, before), ""))
                .get(0);

        assertThat(node.parameters()).hasToString(after.replace('\'', '"'));
    }

    @Test
    void payloadPortsBecomeAList() {
        Node sender = nodes(app("""
                {'type':'Event Sender','ports':[{'name':'a','plug':'input','group':'Payload'},
                  {'name':'other','plug':'input'},{'name':'b','plug':'input','group':'Payload'}]}""", "")).get(0);

        assertThat(sender.parameters().text("payload")).contains("a,b");
        assertThat(sender.extras().get("ports").findValuesAsText("name")).containsExactly("other");
    }

    @Test
    void routersGetNamesAndNavigationGetsTheFirst() {
        List<Node> nodes =
                nodes(app("{'type':'RouterNavigate'},{'type':'Router'},{'type':'Router'},{'type':'Router'}", ""));

        assertThat(nodes)
                .extracting(node -> node.parameters().toString().replace('"', '\''))
                .containsExactly("{'router':'Main'}", "{'name':'Main'}", "{'name':'Router 0'}", "{'name':'Router 1'}");
    }

    @Test
    void aFileWithoutVersionGetsTheCurrentAnyType() {
        Project project = project(
                "{'components':[{'name':'/A','graph':{'roots':[{'ports':[{'type':'='},{'type':{'name':'='}}]}]}}]}");

        assertThat(nodes(project).get(0).extras().get("ports"))
                .hasToString("[{\"type\":\"*\"},{\"type\":{\"name\":\"*\"}}]");
        assertThat(project.extras().text("version")).contains("4");
    }

    @Test
    void aNewerFileIsLeftAsItIs() {
        Project project = project("{'version':'5','components':[{'name':'/A','graph':{'roots':[{'type':'Router'}]}}]}");

        assertThat(project.isFromNewerVersion()).isTrue();
        assertThat(nodes(project).get(0).parameters().isEmpty()).isTrue();
    }

    private static List<Node> nodes(Project project) {
        return project.components().get(0).graph().nodes();
    }
}

package dev.soba.app.picker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Sessions;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.project.Node;
import org.junit.jupiter.api.Test;

class ChoicesTest {
    private final EditorSession session = Sessions.of("""
            {'components':[{'name':'/A','graph':{}},{'name':'/Free','graph':{}},{'name':'/#__cloud__/Job','graph':{}},
              {'name':'/Holds A','graph':{'roots':[{'type':'/A'}]}},
              {'name':'/Holds Holder','graph':{'roots':[{'type':'/Holds A'}]}}]}""");
    private final Choices choices =
            new Choices(session.ports(), session.component().orElseThrow());

    @Test
    void aComponentCannotBePlacedInsideItself() {
        assertThat(choices.nodeTypes())
                .extracting(NodeType::name)
                .filteredOn(name -> name.startsWith("/"))
                .containsExactly("/Free");
    }

    @Test
    void onlyInputsThatFitAreOffered() {
        assertThat(choices.inputs(Node.create("Text"), Port.output("count", PortType.NUMBER)))
                .extracting(Port::name)
                .contains("text", "width")
                .doesNotContain("color", "sizeMode");
    }

    @Test
    void theServerAndTheAppAreOfferedOnlyWhatRunsThere() {
        Choices onServer = new Choices(
                session.ports(), session.project().component("/#__cloud__/Job").orElseThrow());
        assertThat(onServer.nodeTypes())
                .extracting(NodeType::name)
                .contains("Workflow IF", "JavaScriptFunction", "Component Inputs")
                .doesNotContain("Text", "/Free");
        assertThat(choices.nodeTypes())
                .extracting(NodeType::name)
                .contains("Text")
                .doesNotContain("Workflow IF", "noodl.cloud.request");
    }
}

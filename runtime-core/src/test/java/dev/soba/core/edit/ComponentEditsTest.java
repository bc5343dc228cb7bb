package dev.soba.core.edit;

import static dev.soba.core.Fixtures.CATALOGUE;
import static dev.soba.core.Fixtures.ports;
import static dev.soba.core.Fixtures.project;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComponentEditsTest {
    private final Project project = project("""
            {'rootNodeId':'root','components':[
              {'name':'/App','graph':{'roots':[{'id':'root','type':'Group','children':[
                {'id':'instance','type':'/UI/Card'},
                {'id':'list','type':'For Each','parameters':{'template':'/UI/Card','templateScript':'component = `/UI/Card`'}},
                {'id':'router','type':'Router','parameters':{'pages':{'startPage':'/UI/Card','routes':['/UI/Card','/UI Kit']}}},
                {'id':'text','type':'Text','parameters':{'text':'/UI/Card'}},
                {'id':'module','type':'acme.Tabs','parameters':{'tab':'/UI/Card'}}]}]}},
              {'name':'/UI/Card','graph':{'roots':[{'id':'t','type':'Text','variant':'Loud','parameters':{'textStyle':'Title'}}]}},
              {'name':'/UI Kit','graph':{'roots':[]}}],
             'variants':[{'typename':'Text','name':'Loud','parameters':{}},{'typename':'Text','name':'Unused'}],
             'metadata':{'styles':{'colors':{'Ink':'#111','Unused':'#222'},'text':{'Title':{'color':'Ink'}}}}}""");

    @Test
    void referencesFollowARenamedFolderButPlainTextDoesNot() {
        Project result = new MoveComponents(CATALOGUE, "/UI", "/Parts").applyTo(project);

        assertThat(result.components()).extracting(Component::name).containsExactly("/App", "/Parts/Card", "/UI Kit");
        assertThat(node(result, "instance").type()).isEqualTo("/Parts/Card");
        assertThat(parameters(result, "list"))
                .isEqualTo("{'template':'/Parts/Card','templateScript':'component = `/Parts/Card`'}");
        assertThat(parameters(result, "router"))
                .contains("{'startPage':'/Parts/Card','routes':['/Parts/Card','/UI Kit']}");
        assertThat(parameters(result, "module")).isEqualTo("{'tab':'/Parts/Card'}");
        assertThat(parameters(result, "text")).isEqualTo("{'text':'/UI/Card'}");
    }

    @Test
    void aMoveOntoAnotherComponentChangesNothing() {
        assertThat(new MoveComponents(CATALOGUE, "/UI/Card", "/UI Kit").applyTo(project))
                .isEqualTo(project);
    }

    @Test
    void routersForgetADeletedPage() {
        Project result = new RemoveComponents("/UI").applyTo(project);

        assertThat(result.components()).extracting(Component::name).containsExactly("/App", "/UI Kit");
        assertThat(parameters(result, "router")).contains("{'startPage':'/UI Kit','routes':['/UI Kit']}");
    }

    @Test
    void aClippingBringsWhatItsNodesNeedIntoAnotherProject() {
        Graph copied = Fragment.of(project.component("/App").orElseThrow().graph(), Set.of("instance"));
        Project other = project("{'components':[],'metadata':{'styles':{'colors':{'Own':'#333'}}}}");

        Project result = Clipping.of(ports(project), copied).dependencies().applyTo(other);

        assertThat(result.components()).extracting(Component::name).containsExactly("/UI/Card");
        assertThat(result.variants())
                .extracting(variant -> variant.name().orElseThrow())
                .containsExactly("Loud");
        assertThat(result.textStyles().keys()).containsExactly("Title");
        assertThat(result.colorStyles().keys()).containsExactly("Own", "Ink");
    }

    @Test
    void pastingIntoTheSameProjectAddsNoDependencies() {
        Graph copied = project.component("/App").orElseThrow().graph();

        assertThat(Clipping.of(ports(project), copied).dependencies().applyTo(project))
                .isEqualTo(project);
    }

    private static Node node(Project project, String id) {
        return project.component("/App").orElseThrow().graph().node(id).orElseThrow();
    }

    private static String parameters(Project project, String id) {
        return node(project, id).parameters().toString().replace('"', '\'');
    }
}

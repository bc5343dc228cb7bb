package dev.soba.core.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.Fixtures;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicPortsTest {
    private static final String METADATA = """
            'metadata':{'dbCollections':[{'name':'Task','schema':{'properties':{
              'due':{'type':'Date'},'tags':{'type':'Relation'},'ACL':{'type':'ACL'}}}}]}""";
    private static final String FUNCTION = """
            {'name':'/#__cloud__/Sum','graph':{'roots':[{'id':'a','type':'noodl.cloud.request','parameters':{'params':'x'}},
              {'id':'b','type':'noodl.cloud.response','parameters':{'params':'sum'}}]}}""";

    private static List<String> dynamicPortsOf(Node node) {
        Project project = Fixtures.project("{'version':'4','components':[" + FUNCTION + "]," + METADATA + "}");
        NodePorts fixed = Fixtures.CATALOGUE.find(node.type()).orElseThrow().ports();
        return Fixtures.ports(project).portsOf(Component.create("/Main", List.of(node)), node).all().stream()
                .filter(port -> fixed.find(port.plug(), port.name()).isEmpty())
                .map(port -> (port.plug() == Plug.INPUT ? ">" : "<") + port.name() + ":"
                        + port.type().kind().id())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Javascript2 | code | Script.Inputs = {a: 'number', /* b: 1, */ "c d": {type: 'color'}}; Script.Signals.go = () => Script.Outputs.done() | >a:number, >c d:color, >go:signal, <done:signal
            Javascript2 | code | define({inputs: {a: {type: {name: 'enum', enums: ['x']}}, go: 'signal'}, run() { return /[{]/ + `${{}}}` }, outputs: {b: 'string'}}) | >a:enum, >go:signal, <b:string
            Javascript2 | code | script({signals: {async go(a, b) {}}, outputs: {b: 'array' | >go:signal, <b:array
            Javascript2 | code | Script.Inputs = {code: 'string'}; Script.Setters.größe = ( | >größe:*
            REST2 | resource | /a/{id} | >in-id:string
            REST2 | responseScript | Outputs.a = Inputs['b c'] | >in-b c:*, <out-a:*
            DbModel2 | collectionName | Task | >collectionName:string, <prop-due:date, <changed-due:signal
            NewDbModelProperties | collectionName | Task | >collectionName:string, >prop-due:date
            CloudFunction2 | function | Sum | >function:string, >in-x:*, <out-sum:*
            String Mapper | output 0 | a | >input 0:string, >output 0:string, >input 1:string, >output 1:string
            """)
    void portsFollowFromAParameter(String type, String parameter, String value, String ports) {
        assertThat(dynamicPortsOf(Node.of("node", type).withParameter(parameter, value)))
                .containsExactly(ports.split(", "));
    }
}

package dev.soba.core.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInNodesTest {
    private static final Catalogue CATALOGUE = new Catalogue(BuiltInNodes.all());

    static List<NodeType> types() {
        return CATALOGUE.types();
    }

    @ParameterizedTest
    @MethodSource("types")
    void aTypeHasHelpCodeAndPortsThatCanBeToldApart(NodeType type) {
        assertThat(type.help()).endsWith(".");
        assertThat(type.browserCode().isPresent()).isEqualTo(!type.targets().isEmpty());
        assertThat(type.ports().all())
                .extracting(port -> port.plug() + "/" + port.group() + "/" + port.displayName())
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Expression | expression | `typeof a.b + 1e3 * max(größe, 'c d') + f(g).h` | `run, a, größe, f, g`
            String Format | format | {a} {b_2} {a} {not one} | a, b_2
            JavaScriptFunction | functionScript | `Inputs.a + Inputs['b c'] // Inputs.d` | run, in-a, in-b c, in-d
            Model2 | properties | a,b | modelId, fetch, prop-a, prop-b
            """)
    void inputsFollowFromAParameter(String type, String parameter, String value, String inputs) {
        Node node = Node.of("node", type).withParameter(parameter, value);
        Component component = Component.create("/Main", List.of(node));
        ProjectPorts ports = new ProjectPorts(CATALOGUE, Project.named("Test").withComponents(List.of(component)));

        assertThat(ports.portsOf(component, node).of(Plug.INPUT))
                .filteredOn(port -> port.isWirable() && !port.name().equals(parameter))
                .extracting(Port::name)
                .containsExactly(inputs.split(", "));
    }
}

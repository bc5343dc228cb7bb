package dev.soba.core.catalogue;

import static dev.soba.core.Fixtures.app;
import static dev.soba.core.Fixtures.ports;
import static dev.soba.core.Fixtures.wire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Project;
import org.junit.jupiter.api.Test;

class ComponentInterfaceTest {
    @Test
    void portsTakeTheTypeOfWhatTheyAreWiredToEvenInAComponentThatHoldsItself() {
        Project project = app(
                """
                {'id':'self','type':'/App'},{'id':'count','type':'Counter'},
                {'id':'in','type':'Component Inputs','ports':[{'name':'Add','plug':'output'},{'name':'Free','plug':'outputs'}]},
                {'id':'out','type':'Component Outputs','ports':[{'name':'Total','plug':'input'}]}""",
                String.join(
                        ",",
                        wire("in", "Add", "count", "increase"),
                        wire("in", "Add", "self", "Add"),
                        wire("count", "currentCount", "out", "Total")));

        assertThat(ports(project).interfaceOf("/App"))
                .extracting(port ->
                        port.plug() + " " + port.name() + " " + port.type().kind())
                .containsExactly("INPUT Add SIGNAL", "INPUT Free ANY", "OUTPUT Total NUMBER");
    }
}

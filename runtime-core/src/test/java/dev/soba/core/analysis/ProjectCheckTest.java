package dev.soba.core.analysis;

import static dev.soba.core.Fixtures.app;
import static dev.soba.core.Fixtures.ports;
import static dev.soba.core.Fixtures.wire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Project;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectCheckTest {
    private static final String NODES = "{'id':'text','type':'Text','label':'Title'},{'id':'count','type':'Counter'}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gone  | value        | text | text    | comes from a node that no longer exists
            count | nothing      | text | text    | the output “nothing”, which Counter does not have
            count | currentCount | text | nothing | the input “nothing”, which Title does not have
            count | currentCount | text | color   | (number) cannot be wired to
            """)
    void aDeadWireIsAWarningOnItsNode(String from, String output, String to, String input, String cause) {
        assertThat(problemsOf(app(NODES, wire(from, output, to, input))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.isError()).isFalse();
                    assertThat(problem.place()).isEqualTo("/App › Title");
                    assertThat(problem.message()).contains(cause);
                });
    }

    @Test
    void anUnknownTypeIsNamedOnceAndItsWiresPass() {
        Project project = app(NODES + ",{'id':'old','type':'Web Router'}", wire("old", "path", "text", "text"));

        assertThat(problemsOf(project))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("“Web Router”");
    }

    @Test
    void onlyFilesThatAreReallyMissingAreReported() {
        Project project = app("""
                {'id':'a','type':'Image','parameters':{'src':'there.png'}},
                {'id':'b','type':'Image','parameters':{'src':'https://example.com/far.png'}},
                {'id':'c','type':'Image','parameters':{'src':'gone.png'}},
                {'id':'d','type':'Text','parameters':{'fontFamily':'Arial'}},
                {'id':'e','type':'For Each','parameters':{'template':'/Gone'}}""", "");

        assertThat(problemsOf(project)).extracting(Problem::nodeId).containsExactly("c", "e");
    }

    private static List<Problem> problemsOf(Project project) {
        return ProjectCheck.problemsOf(ports(project), "there.png"::equals);
    }
}

package dev.soba.target.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TargetCheckTest {
    private static final NodeType BUZZ = NodeType.named("Buzz", Category.UTILITIES)
            .available(Availability.only(Target.CAPACITOR, Target.ELECTRON)
                    .limitedOn(Target.ELECTRON, "Desks do not buzz."))
            .build();
    private static final Catalogue CATALOGUE = new Catalogue(
            Stream.concat(BuiltInNodes.all().stream(), Stream.of(BUZZ)).toList());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'/Part'}",
                "{'type':'For Each','parameters':{'template':'/Part'}}",
                "{'type':'For Each','parameters':{'templateType':'dynamic','templateScript':'component = `/Part`'}}",
                "{'type':'For Each','parameters':{'templateType':'dynamic','templateScript':'component = `../Part`'}}",
                "{'type':'Router','parameters':{'pages':{'routes':['/Part']}}}",
                "{'type':'NavigationShowPopup','parameters':{'target':'/Part'}}"
            })
    void anIncompatibleNodeIsFoundHoweverItIsReached(String user) throws IOException {
        assertThat(problemsOf(app(user, "popup"), Target.WEB)).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isTrue();
            assertThat(problem.place()).isEqualTo("/Part › Buzz");
            assertThat(problem.message()).contains("Web", "Mobile and Desktop");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'Text','parameters':{'text':'/Part'}}",
                "{'type':'For Each','parameters':{'templateType':'dynamic','template':'/Part'}}"
            })
    void whatIsNotReachedBlocksNothing(String user) throws IOException {
        assertThat(problemsOf(app(user, "background"), Target.WEB)).isEmpty();
    }

    @Test
    void aLimitationWarns() throws IOException {
        Project project = app("{'type':'/Part'}", "popup");

        assertThat(problemsOf(project, Target.CAPACITOR)).isEmpty();
        assertThat(problemsOf(project, Target.ELECTRON)).singleElement().matches(problem -> !problem.isError());
    }

    @Test
    void theWorkerCannotShowAnything() throws IOException {
        assertThat(problemsOf(app("{'type':'Text'}", "background"), Target.EXTENSION))
                .filteredOn(problem -> problem.nodeId().equals("text"))
                .singleElement()
                .matches(Problem::isError)
                .extracting(Problem::message)
                .asString()
                .contains("Text cannot run in the background worker");
    }

    @Test
    void aMobileAppNeedsAValidId() {
        assertThat(AppIdentity.of(Project.named("3 Små Things!"), Target.CAPACITOR)
                        .problems())
                .isEmpty();
        assertThat(new AppIdentity(Target.CAPACITOR, "my app", "App", "1").problems())
                .hasSize(2);
    }

    private static Project app(String child, String contextOfPart) throws IOException {
        String json = """
                {'rootNodeId':'root','components':[
                  {'name':'/App','graph':{'roots':[{'id':'root','type':'Group','children':[%s]}]}},
                  {'name':'/Part','metadata':{'extensionContext':'%s'},
                   'graph':{'roots':[{'id':'text','type':'Text'},{'id':'buzz','type':'Buzz'}]}}]}""";
        return ProjectCodec.decode(
                json.formatted(child, contextOfPart).replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static List<Problem> problemsOf(Project project, Target target) {
        return TargetCheck.problemsOf(new ProjectPorts(CATALOGUE, project), target);
    }
}

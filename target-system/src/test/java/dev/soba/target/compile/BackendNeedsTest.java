package dev.soba.target.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackendNeedsTest {
    private final AppCompiler compiler = new AppCompiler(Sketch.CATALOGUE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Noodl.Records.query(`Task`)          | true
            const { Users } = Noodl              | true
            Noodl[`Files`].upload(Inputs.file)   | true
            Noodl.Variables.Users = Inputs.Files | false
            """)
    void onlyAScriptThatUsesTheBackendBringsItsCode(String script, boolean uses) {
        CompiledApp app = compiler.compile(Sketch.main(
                "{id: 'a', type: 'FilterDBModels'}, {id: 'b', type: 'JavaScriptFunction', parameters: {functionScript: '%s'}}"
                        .formatted(script)));

        assertThat(!app.backends().isEmpty()).isEqualTo(uses);
        assertThat(app.script().contains("X-Parse-Application-Id")).isEqualTo(uses);
    }

    @Test
    void liveOnAParseEndpointIsWarnedOf() {
        Project live =
                Sketch.main("{id: 'a', type: 'Group'}, {id: 'b', type: 'DbCollection2', parameters: {live: true}}");
        Project onParse = new BackendLink.Parse("https://parse.example.com", "app").storedIn(live);

        assertThat(compiler.compile(live).problems()).isEmpty();
        assertThat(compiler.compile(onParse).problems())
                .extracting(Problem::nodeId)
                .containsExactly("b");
    }

    @Test
    void aValueForThePreviewStaysOutOfExports() {
        Project project = Sketch.main(
                "{id: 'a', type: 'DbConfig', parameters: {configKey: 'Key', useDevValue: true, devValue: 'draft-key'}}");

        assertThat(new LiveCompiler(Sketch.CATALOGUE).compile(project).description())
                .contains("draft-key");
        assertThat(compiler.compile(project).description()).doesNotContain("draft-key");
    }
}

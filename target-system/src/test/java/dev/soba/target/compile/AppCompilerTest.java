package dev.soba.target.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppCompilerTest {
    private static final Project FUNCTION =
            Sketch.main("{id: 'root', type: 'Group'}, {id: 'script', type: 'JavaScriptFunction'}");

    private final AppCompiler compiler = new AppCompiler(Sketch.CATALOGUE);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (",
                "}); broken(); (function () {",
                "} , function () {",
                "/* open",
                "`open",
                "let Inputs",
                "/(/.test('')",
                "/a/xx",
                "/[z-a]/",
                "import a from 'a'",
                "break",
                "1 = 2",
                "#!shebang",
                "class A { b() { this.#c } }"
            })
    void aBrokenScriptIsAWarningOnItsNodeAndIsLeftOut(String script) {
        CompiledApp app =
                compiler.compile(Sketch.withParameter(FUNCTION, "script", "functionScript", "fine();\n" + script));

        assertThat(app.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isFalse();
            assertThat(problem.nodeId()).isEqualTo("script");
            assertThat(problem.message()).contains("line 2");
        });
        assertThat(app.description()).doesNotContain("fine()");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "await a; return",
                "a?.b ?? (c ||= 1n)",
                "class A { #b = 1; static { } }",
                "with (a) b = 010",
                "/(?<y>\\d{4})\\p{L}/u.test(a / b / c)",
                "/[\\w-.]{/",
                "/[\\p{L}--[a-z]]/v",
                "for await (const a of b) ;",
                "if (a) function b() {}",
                "await import('./a.js')"
            })
    void whatBrowsersAcceptIsCompiled(String script) {
        CompiledApp app = compiler.compile(Sketch.withParameter(FUNCTION, "script", "functionScript", script));

        assertThat(app.problems()).isEmpty();
        assertThat(app.script()).contains(script);
    }

    @Test
    void endlessNestingIsRefused() {
        Project project = Sketch.withParameter(FUNCTION, "script", "functionScript", "(".repeat(100_000));

        assertThat(compiler.compile(project).problems()).hasSize(1);
    }

    @Test
    void anAppHoldsOnlyTheCodeThatItUses() {
        assertThat(compiler.compile(Sketch.main("{id: 'root', type: 'Group'}")).script())
                .doesNotContain("popstate", "pointerenter", "EventSource", "currentCount");
    }

    @Test
    void theWholeRuntimeLinksAndEvaluatesNoText() {
        assertThat(new LiveCompiler(Sketch.CATALOGUE).compile(FUNCTION).script())
                .contains("popstate", "pointerenter", "currentCount")
                .doesNotContainPattern("\\beval\\(|\\bFunction\\(|\\bimport\\b|\\bexport\\b|innerHTML");
    }

    @Test
    void serverComponentsNeverReachTheApp() {
        CompiledApp app = compiler.compile(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'root', type: 'Group'}, {id: 'use', type: '/#__cloud__/Pay'}]},
                  '/#__cloud__/Pay': {nodes: [{id: 'key', type: 'String', parameters: {value: 'top secret'}}]}}}"""));

        assertThat(app.script()).doesNotContain("top secret", "__cloud__");
        assertThat(app.problems()).extracting(Problem::nodeId).containsExactly("use");
    }

    @Test
    void aComponentInsideItselfAndBadDataAreWarnings() {
        CompiledApp app = compiler.compile(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'root', type: 'Group', children: [{id: 'loop', type: '/Main'}]},
                    {id: 'data', type: 'Static Data', parameters: {type: 'json', json: '[\\n{"a" 1}]'}}]}}}"""));

        assertThat(app.problems()).extracting(Problem::nodeId).containsExactly("loop", "data");
        assertThat(app.problems().get(1).message()).contains("line 2");
    }
}

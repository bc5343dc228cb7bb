package dev.soba.target.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptWatchTest extends InBrowser {
    private static final Project APP = Sketch.main("""
            {id: 'label', type: 'Text', parameters: {cssClassName: 'label'}},
            {id: 'before', type: 'JavaScriptFunction', parameters: {functionScript: 'let a;\\nlet b;'}},
            {id: 'script', type: 'JavaScriptFunction', parameters: {functionScript: 'Outputs.text = "ready"'}},
            {id: 'after', type: 'JavaScriptFunction', parameters: {functionScript: 'let c'}}""", "script.out-text > label.text");

    private final BlockingQueue<List<ScriptError>> reports = new LinkedBlockingQueue<>();
    private PreviewServer server;

    @BeforeEach
    void showApp() throws IOException {
        server = PreviewServer.start(Sketch.CATALOGUE, folder, reports::add);
        server.show(APP);
        page = chromium.open(server.url());
        expect(".label").hasText("ready");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void edit(String script) {
        server.show(Sketch.withParameter(APP, "script", "functionScript", script));
    }

    private void expectError(String message) throws InterruptedException {
        List<ScriptError> errors;
        do {
            errors = reports.poll(30, TimeUnit.SECONDS);
        } while (errors != null && errors.isEmpty());
        assertThat(errors).singleElement().satisfies(error -> {
            assertThat(error.nodeId()).isEqualTo("script");
            assertThat(error.message()).contains(message);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let n = 0; while (true) Outputs.text = n++",
                "for (;;) try { do { await 0 } while (Outputs.text !== 1) } catch {}",
                "const list = [Outputs.text]; for (const item of list) { list.push(item); JSON.stringify(navigator) }"
            })
    void anEndlessLoopIsAnErrorAndThePageGoesOn(String script) throws InterruptedException {
        edit(script);
        expectError("A loop ran for 2 seconds");

        server.show(APP);
        expect(".label").hasText("ready");
    }

    @Test
    void loopsThatEndAndTextThatLooksLikeOneAreLeftAlone() {
        edit("""
                let text = 'while (a)' + /for (;;)/.source + `${Symbol.for('x').description} while (b)`; // for (
                outer: for (const [n] of [[1], [2]]) for (let i = 0; ; i++) { if (i === n) continue outer; text += n }
                for (const key in {k: 1}) text += key;
                Outputs.text = text""");

        expect(".label").hasText("while (a)for (;;)x while (b)122k");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setTimeout(() => {\n  throw new Error('too late')\n})",
                "setTimeout(() => { throw 'too late' })",
                "Promise.resolve().then(() => { throw new Error('too late') })"
            })
    void aLateErrorReachesItsNode(String script) throws InterruptedException {
        page.evaluate(
                "for (const kind of ['error', 'unhandledrejection']) addEventListener(kind, (event) => event.preventDefault())");

        edit(script);

        expectError("too late");
    }

    @Test
    void anExportIsNotGuarded() {
        Project looping = Sketch.withParameter(APP, "script", "functionScript", "while (busy()) rest()");

        assertThat(new AppCompiler(Sketch.CATALOGUE).compile(looping).script())
                .contains("while (busy()) rest()")
                .doesNotContain("sobaTurn");
    }
}

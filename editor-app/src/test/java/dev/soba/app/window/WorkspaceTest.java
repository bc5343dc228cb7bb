package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.json.Json;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import io.javalin.Javalin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class WorkspaceTest extends WindowDriver {
    private static final String PROJECT = """
            {'name':'Demo','version':'4','rootNodeId':'root','components':[
              {'name':'/App','graph':{'roots':[
                {'id':'root','type':'Group','children':[
                  {'id':'button','type':'net.noodl.controls.button'},{'id':'title','type':'Text'},{'id':'total','type':'Text'},
                  {'id':'part','type':'/Part'}]},
                {'id':'count','type':'Counter','x':300,'y':0}],
               'connections':[
                {'fromId':'button','fromProperty':'onClick','toId':'count','toProperty':'increase'},
                {'fromId':'count','fromProperty':'currentCount','toId':'total','toProperty':'text'}]}},
              {'name':'/Part','graph':{'roots':[{'id':'box','type':'Group'},
                {'id':'script','type':'JavaScriptFunction','label':'Maths','x':3000,'y':3000,
                 'parameters':{'functionScript':'throw new Error(`Out of noodles`)'}}]}}]}""".replace('\'', '"');

    @Test
    void aParameterChangeShowsInThePreviewAndKeepsItsState() throws IOException {
        open(store(PROJECT));
        awaitInPreview("0");
        onFx(() -> inPreview("document.querySelector('button').click()"));
        awaitInPreview("1");

        interact(() -> session().apply(new SetParameter("/App", "title", "text", Json.of("Changed"))));

        awaitInPreview("Changed");
        assertThat(onFx(() -> inPreview("document.body.innerText"))).asString().contains("1");
    }

    @Test
    void enterInThePreviewCanUploadAFile() throws IOException {
        String script =
                "const file = await Noodl.Files.upload(new File([new Uint8Array([0, 200])], `a.bin`), {onProgress() {}});"
                        + "document.body.append(`got ${new Uint8Array(await (await fetch(file.url)).arrayBuffer())}`)";
        try (Backend backend = Backend.start(home.resolve("data"), ServerOptions.onPort(0))) {
            open(store("""
                    {'version':'4','rootNodeId':'field','backend':{'settings':{'port':%d}},'components':[{'name':'/App','graph':{
                      'roots':[{'id':'field','type':'net.noodl.controls.textinput','parameters':{'useLabel':true,'label':'Ready'}},
                        {'id':'script','type':'JavaScriptFunction','x':300,'parameters':{'functionScript':'%s'}}],
                      'connections':[{'fromId':'field','fromProperty':'onEnter','toId':'script','toProperty':'run'}]}}]}""".formatted(backend.address().getPort(), script).replace('\'', '"')));
            awaitInPreview("Ready");
            clickOn(".web-view");
            onFx(() -> inPreview("!document.querySelector('input').focus()"));

            type(KeyCode.ENTER);

            awaitInPreview("got 0,200");
        }
    }

    @Test
    void aScriptErrorLeadsToItsNode() throws IOException {
        open(store(PROJECT));
        clickOn("#rail-problems");
        Labeled message = awaitNode(".problem-message");
        assertThat(message.getText()).contains("Out of noodles");

        clickOn(message);

        assertThat(onFx(() -> session().selection().component())).isEqualTo("/Part");
        assertThat(onFx(() -> session().selection().nodeIds())).containsExactly("script");
    }

    @Test
    void aScriptInThePreviewCanUseAWebSocket() throws IOException {
        Javalin echo = Javalin.create(config -> config.routes.ws("/", socket -> {
                    socket.onMessage(message -> message.send(message.message() + " from " + message.header("Origin")));
                    socket.onBinaryMessage(message -> message.send(message.data()));
                }))
                .start("127.0.0.1", 0);
        String script = "const s = new WebSocket(`ws://127.0.0.1:%d`), got = []; s.binaryType = `arraybuffer`;"
                + "s.onopen = () => { s.send(`Olá`); s.send(new Uint8Array([0, 255])) };"
                + "s.onmessage = ({data}) => got.push(data.replace?.(location.origin, `here`) ?? new Uint8Array(data)) > 1 && s.close();"
                + "s.onclose = ({code}) => document.body.append(`${got} ${code}`)";
        try {
            open(store(PROJECT.replace("throw new Error(`Out of noodles`)", script.formatted(echo.port()))));
            awaitInPreview("Olá from here,0,255 1000");
        } finally {
            echo.stop();
        }
    }

    @Test
    void aDoubleClickEntersAnInstanceAndTheBackendStarts() throws IOException {
        open(store(PROJECT));
        awaitInPreview("0");
        await(() -> lookup(".backend-summary").queryLabeled().getText().startsWith("Backend at http://127.0.0.1:"));

        doubleClickOn(pointOf("part"));

        assertThat(onFx(() -> session().selection().component())).isEqualTo("/Part");
    }

    @Test
    void aDamagedProjectOffersItsBackup() throws IOException {
        Path folder = store(PROJECT);
        ProjectFile file = ProjectFile.at(folder, new SobaHome(home));
        file.save(file.read());
        store(PROJECT.substring(0, 100));

        interact(() -> window.open(folder));
        assertThat(this.<Labeled>awaitNode(".sheet-card .message").getText()).contains("line 3", "cut off");
        clickOn("Restore Backup");

        await(() -> window.workspace().isPresent());
        assertThat(session().project().name()).isEqualTo("Demo");
    }

    @Test
    void aNewerProjectOpensReadOnly() throws IOException {
        String newer = PROJECT.replace("\"version\":\"4\"", "\"version\":\"5\"");
        open(store(newer));

        clickOn(pointOf("count")).push(KeyCode.DELETE);

        assertThat(lookup(".banner").query().isVisible()).isTrue();
        assertThat(onFx(() -> session().selection().nodeIds())).containsExactly("count");
        assertThat(window.workspace().orElseThrow().saveNow()).isTrue();
        assertThat(projects.resolve("project.json")).hasContent(newer);
    }

    @Test
    void aPastedCurlCommandSetsUpTheRequest() throws IOException {
        open(store(PROJECT));
        addNode("http request");

        clickOn("#paste-curl");
        replaceText(".sheet-card .text-area", "curl -X PUT https://example.com/items/1");
        clickOn("Apply");

        assertThat(onFx(() ->
                        session().selectedNode().orElseThrow().parameters().toString()))
                .contains("PUT", "https://example.com/items/1");
    }

    private Path store(String content) throws IOException {
        Files.writeString(projects.resolve("project.json"), content);
        return projects;
    }
}

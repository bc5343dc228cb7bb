package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import javafx.concurrent.Worker;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PreviewToolsTest extends WindowDriver {
    @BeforeEach
    void openAppWithPages() throws IOException {
        Files.writeString(projects.resolve("project.json"), """
                {'version':'4','rootNodeId':'router','components':[
                  {'name':'/App','graph':{'roots':[
                    {'id':'router','type':'Router','parameters':{'pages':{'startPage':'/Home','routes':['/Home','/About']}}}]}},
                  {'name':'/Home','graph':{'roots':[
                    {'id':'page','type':'Page','children':[{'id':'go','type':'net.noodl.controls.button','parameters':{'label':'Onward'}}]},
                    {'id':'nav','type':'RouterNavigate','x':300,'parameters':{'target':'/About'}}],
                   'connections':[{'fromId':'go','fromProperty':'onClick','toId':'nav','toProperty':'navigate'}]}},
                  {'name':'/About','graph':{'roots':[
                    {'id':'page','type':'Page','children':[{'id':'text','type':'Text','parameters':{'text':'About us','color':'Brand'}}]}]}}],
                 'metadata':{'styles':{'colors':{'Brand':'#ff0000'}}}}""".replace('\'', '"'));
        open(projects);
        awaitInPreview("Onward");
        await(() -> Boolean.TRUE.equals(inPreview("!!document.getElementById('soba-outlines')")));
    }

    @Test
    void pickingSelectsTheNodeWithoutUsingTheAppAndOutlinesIt() {
        clickOn("#pick");
        WebView view = awaitNode(".web-view");
        clickOn(onFx(() -> view.localToScreen(20, 10)));

        await(() -> session().selection().nodeIds().equals(Set.of("go")));
        await(() -> Boolean.TRUE.equals(inPreview("""
                [...document.getElementById('soba-outlines').children]
                  .some(outline => outline.offsetWidth === document.querySelector('button').offsetWidth)""")));
        assertThat(onFx(() -> session().selection().component())).isEqualTo("/Home");
        assertThat(onFx(() -> inPreview("document.body.innerText"))).asString().contains("Onward");
    }

    @Test
    void nodesAreSelectedWhileAnotherPageShowsAndOutlinedOnceTheAppIsBack() {
        WebEngine engine = this.<WebView>awaitNode(".web-view").getEngine();
        String app = onFx(engine::getLocation);
        interact(() -> engine.loadContent("Not the app"));
        awaitInPreview("Not the app");
        await(() -> engine.getLoadWorker().getState() == Worker.State.SUCCEEDED);

        interact(() -> session().reveal("/Home", "go"));
        interact(() -> engine.load(app));

        await(() -> Boolean.TRUE.equals(inPreview("document.getElementById('soba-outlines')?.children.length > 0")));
    }

    @Test
    void thePreviewFollowsTheTarget() {
        clickOn("#target-extension");
        awaitInPreview("400 × 600");
        await(() -> Boolean.TRUE.equals(inPreview("""
                document.querySelector('iframe[name=popup]').contentDocument.body.innerText.includes('Onward')""")));

        clickOn("#target-web");
        awaitInPreview("Onward");
    }

    @Test
    void theRouteBarLeadsAndFollowsAndAStyleChangeShows() {
        replaceText("#route", "/about");
        clickOn("#route").push(KeyCode.ENTER);
        awaitInPreview("About us");

        clickOn("#rail-styles");
        replaceText("#port-Brand", "#0000ff");
        await(() -> String.valueOf(inPreview("document.body.innerHTML")).contains("rgb(0, 0, 255)"));

        clickOn(".route-bar > .button");
        awaitInPreview("Onward");
        onFx(() -> inPreview("document.querySelector('button').click()"));
        await(() -> lookup("#route").queryAs(TextField.class).getText().equals("/about"));
    }
}

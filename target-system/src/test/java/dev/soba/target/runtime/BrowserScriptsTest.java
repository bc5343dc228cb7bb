package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Replacements;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.page.AppBundler;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Scripts and non-visual nodes that need a real page. */
class BrowserScriptsTest extends InBrowser {
    private static final String LABEL = "{id: 'label', type: 'Text', parameters: {cssClassName: 'label'}}, ";

    @Test
    void aScriptFromAFileIsCompiledIn() throws IOException {
        Files.writeString(
                folder.resolve("greet.js"),
                "\uFEFFScript.Setters.name = (name) => { Script.Outputs.text = 'Hi ' + name }");
        Project project = Sketch.main(
                LABEL
                        + "{id: 's', type: 'Javascript2', parameters: {useExternalFile: 'yes', externalFile: 'greet.js', name: 'Ada'}}",
                "s.text > label.text");

        open(project);

        expect(".label").hasText("Hi Ada");
        assertThat(new AppBundler(Sketch.CATALOGUE)
                        .problemsOf(
                                Sketch.withParameter(project, "s", "externalFile", "gone.js"),
                                new ProjectAssets(folder)))
                .anyMatch(problem -> problem.message().startsWith("The script does not run"));
    }

    @Test
    void scriptsNavigateOpenPopupsAndReadTheProject() throws IOException {
        open(Sketch.project("""
                {settings: {htmlTitle: 'Mine'}, metadata: {cloudservices: {appId: 'id', masterKey: 'hidden'}}, components: {
                  '/Main': {nodes: [{id: 'router', type: 'Router', parameters: {name: 'Main', pages: {routes: ['/A', '/B']}}},
                    {id: 'f', type: 'JavaScriptFunction', parameters: {functionScript: 'Noodl.Navigation; Noodl.SEO; Noodl.getMetaData; Noodl.getProjectSettings'}}]},
                  '/A': {nodes: [{id: 'a', type: 'Page', children: [{id: 't', type: 'Text', parameters: {text: 'A'}}]}]},
                  '/B': {nodes: [{id: 'b', type: 'Page', children: [{id: 't', type: 'Text', parameters: {text: 'B'}}]}]},
                  '/Ask': {nodes: [{id: 'ok', type: 'net.noodl.controls.button'}, {id: 'close', type: 'NavigationClosePopup', parameters: {results: 'r', closeActions: 'Yes'}}],
                    wires: ['in.q > close.result-r', 'ok.onClick > close.closeAction-Yes']}}}"""));

        page.evaluate("Noodl.Navigation.navigate('Main', '/B'); 0");
        expect("body").hasText("B");
        page.evaluate("Noodl.Navigation.navigateToPath('/a', {query: {x: 1}})");
        expect("body").hasText("A");
        assertThat(page.url()).endsWith("?x=1#/a");
        page.evaluate("window.answer = Noodl.Navigation.showPopup('/Ask', {q: 5}); 0");
        page.click("button");
        assertThat(page.evaluate("answer.then(JSON.stringify)"))
                .isEqualTo("{\"action\":\"Yes\",\"parameters\":{\"r\":5}}");
        page.evaluate("Noodl.SEO.setMeta('og:title', Noodl.getProjectSettings().htmlTitle)");
        expect("meta[property='og:title']").hasAttribute("content", "Mine");
        assertThat(page.evaluate("JSON.stringify(Noodl.getMetaData('cloudservices'))"))
                .isEqualTo("{\"appId\":\"id\"}");
    }

    @Test
    void aScriptPutsComponentsIntoAGroup() throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'box', type: 'Group'}, {id: 's', type: 'Javascript2', parameters: {code:
                    'define({setup({box}) { const made = this.createComponent("/Part"); box.addChild(made); window.drop = () => this.deleteComponent(made) }})'}}],
                    wires: ['box.this > s.box']},
                  '/Part': {nodes: [{id: 't', type: 'Text', parameters: {cssClassName: 'part'}}]}}}"""));
        expect(".part").hasCount(1);

        page.evaluate("drop()");

        expect(".part").hasCount(0);
    }

    @Test
    void theWindowAndTheTiltOfTheDeviceAreFollowed() throws IOException {
        open(Sketch.main(
                LABEL
                        + "{id: 'screen', type: 'Screen Resolution'}, {id: 'tilt', type: 'Gyroscope'}, {id: 'f', type: 'String Format', parameters: {format: '{w} {h} {r} {x} {y} {z}'}}",
                "screen.width > f.w",
                "screen.height > f.h",
                "screen.aspectRatio > f.r",
                "tilt.rotationX > f.x",
                "tilt.rotationY > f.y",
                "tilt.rotationZ > f.z",
                "f.formatted > label.text"));

        page.setViewportSize(800, 400);
        expect(".label").hasText("800 400 2 0 0 0");
        page.evaluate("dispatchEvent(new DeviceOrientationEvent('deviceorientation', {alpha: 1, beta: 2, gamma: 3}))");
        expect(".label").hasText("800 400 2 -2 3 -1");

        page.evaluate("dispatchEvent(new DeviceOrientationEvent('deviceorientation'))");
        page.setViewportSize(900, 300);
        expect(".label").hasText("900 300 3 -2 3 -1");
    }

    @Test
    void downloadedScriptsRunInOrderAndOnce() throws IOException {
        Files.writeString(folder.resolve("a.js"), "window.ran = (window.ran ?? '') + 'a'");
        Files.writeString(folder.resolve("b.js"), "window.ran += 'b'");

        open(Sketch.main(LABEL + """
                {id: 'first', type: 'Script Downloader', parameters: {'input 0': 'a.js'}},
                {id: 'both', type: 'Script Downloader', parameters: {'input 0': 'a.js', 'input 1': 'b.js'}},
                {id: 'f', type: 'Expression', parameters: {expression: 'window.ran'}}""", "both.loaded > f.run", "f.result > label.text"));

        expect(".label").hasText("ab");
    }

    @Test
    void aReplacedButtonLooksTheSame() throws IOException {
        Project old = Sketch.main(
                "{id: 'root', type: 'Group', children: [{id: 'b', type: 'Button', parameters: {label: 'Go', borderStyle: 'solid', marginLeft: 9, fontSize: 20}}]}");
        Component main = old.component("/Main").orElseThrow();
        Edit edit = Replacements.of(
                        new ProjectPorts(Sketch.CATALOGUE, old),
                        main,
                        main.graph().node("b").orElseThrow())
                .orElseThrow()
                .edit();
        open(old);
        byte[] before = page.screenshot();

        open(edit.applyTo(old));

        assertThat(page.screenshot()).isEqualTo(before);
    }
}

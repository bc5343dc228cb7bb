package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.page.AppBundler;
import dev.soba.target.testing.Chromium;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest extends InBrowser {
    private static Project site(String urls) {
        return Sketch.project("""
                {settings: {navigationPathType: '%s'}, components: {
                  '/Main': {nodes: [{id: 'router', type: 'Router', parameters: {name: 'Main', pages: {routes: ['/Item', '/My Home'], startPage: '/My Home'}}}]},
                  '/My Home': {nodes: [
                    {id: 'page', type: 'Page', parameters: {description: 'Welcome'}, children: [{id: 'button', type: 'net.noodl.controls.button', parameters: {label: 'Home'}}]},
                    {id: 'go', type: 'RouterNavigate', parameters: {target: '/Item', 'pm-id': 'a/b c', 'pm-tab': '2&3'}},
                    {id: 'variable', type: 'Variable2', parameters: {name: 'shared'}}],
                    wires: ['button.onClick > go.navigate']},
                  '/Item': {nodes: [
                    {id: 'page', type: 'Page', children: [{id: 'button', type: 'net.noodl.controls.button'}]},
                    {id: 'inputs', type: 'PageInputs', parameters: {pathParams: 'id', queryParams: 'tab'}},
                    {id: 'format', type: 'String Format', parameters: {format: '{id}|{tab}'}},
                    {id: 'go', type: 'RouterNavigate', parameters: {target: '/My Home'}}],
                    wires: ['inputs.pm-id > format.id', 'inputs.pm-tab > format.tab', 'format.formatted > button.label', 'button.onClick > go.navigate']}}}""".formatted(urls));
    }

    @Test
    void hashUrlsSurviveReloadAndBack() throws IOException {
        open(site("hash"));
        expect("meta[name=description]").hasAttribute("content", "Welcome");

        page.click("button");
        expect("button").hasText("a/b c|2&3");
        expect("meta[name=description]").hasCount(0);
        assertThat(page.url()).isEqualTo(Chromium.SITE + "?tab=2%263#/item/a%2Fb%20c");

        page.reload();
        expect("button").hasText("a/b c|2&3");
        page.goBack();
        expect("button").hasText("Home");
        assertThat(page.title()).isEqualTo("My Home");
    }

    @Test
    void pathUrlsWorkUnderASubPathOfAStaticServer() throws IOException {
        open(site("path"));
        page.navigate(Chromium.SITE + "my-home/");

        page.click("button");

        expect("button").hasText("a/b c|2&3");
        assertThat(page.url()).isEqualTo(Chromium.SITE + "item/a%2Fb%20c?tab=2%263");
    }

    @Test
    void anExportWithPathUrlsWorksAsAFile(@TempDir Path out) throws IOException {
        BundleWriter.write(
                new WebExporter(new AppBundler(Sketch.CATALOGUE)).bundle(site("path"), new ProjectAssets(folder)),
                out,
                folder);
        page = chromium.open(out.resolve("index.html").toUri());

        page.click("button");

        expect("button").hasText("a/b c|2&3");
    }

    @Test
    void pagesThatWereLeftAreCollected() throws IOException {
        open(site("hash"));
        page.evaluate("""
                async () => {
                  window.left = [];
                  for (let turn = 0; turn < 20; turn++) {
                    const button = document.querySelector('button');
                    left.push(new WeakRef(button));
                    button.click();
                    while (button.isConnected) await new Promise(requestAnimationFrame);
                  }
                }""");

        page.requestGC();

        assertThat((int) page.evaluate("left.filter((button) => button.deref()).length"))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aNestedRouterTakesTheRestOfThePath() throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'outer', type: 'Router', parameters: {name: 'Outer', pages: {routes: ['/Shop'], startPage: '/Shop'}}}]},
                  '/Shop': {nodes: [
                    {id: 'page', type: 'Page', children: [
                      {id: 'button', type: 'net.noodl.controls.button'},
                      {id: 'inner', type: 'Router', parameters: {name: 'Inner', pages: {routes: ['/Hats', '/Shoes'], startPage: '/Hats'}}}]},
                    {id: 'go', type: 'RouterNavigate', parameters: {router: 'Inner', target: '/Shoes'}}],
                    wires: ['button.onClick > go.navigate', 'inner.currentPageTitle > button.label']},
                  '/Hats': {nodes: [{id: 'page', type: 'Page'}]},
                  '/Shoes': {nodes: [{id: 'page', type: 'Page'}]}}}"""));
        expect("button").hasText("Hats");

        page.click("button");
        expect("button").hasText("Shoes");
        assertThat(page.url()).endsWith("#/shop/shoes");

        page.reload();
        expect("button").hasText("Shoes");
    }

    @Test
    void aPopupTakesInputsAndHandsBackResults() throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [
                    {id: 'button', type: 'net.noodl.controls.button', parameters: {cssClassName: 'open'}},
                    {id: 'show', type: 'NavigationShowPopup', parameters: {target: '/Ask', 'popupParam-question': 'Sure?'}},
                    {id: 'answer', type: 'String', parameters: {value: 'None'}}],
                    wires: ['button.onClick > show.show', 'show.closeResult-answer > answer.value', 'show.closeAction-Yes > answer.saveValue', 'answer.savedValue > button.label']},
                  '/Ask': {nodes: [
                    {id: 'yes', type: 'net.noodl.controls.button', parameters: {cssClassName: 'yes'}},
                    {id: 'close', type: 'NavigationClosePopup', parameters: {results: 'answer', closeActions: 'Yes', 'result-answer': 'Agreed'}}],
                    wires: ['in.question > yes.label', 'yes.onClick > close.closeAction-Yes']}}}"""));

        page.click(".open");
        expect(".yes").hasText("Sure?");
        page.click(".yes");

        expect(".yes").hasCount(0);
        expect(".open").hasText("Agreed");
    }

    @Test
    void anExternalLinkOpensANewTab() throws IOException {
        open(Sketch.main(
                "{id: 'button', type: 'net.noodl.controls.button'}, {id: 'link', type: 'net.noodl.externallink', parameters: {link: '?second'}}",
                "button.onClick > link.do"));

        var tab = page.context().waitForPage(() -> page.click("button"));

        tab.waitForLoadState();
        assertThat(tab.url()).isEqualTo(Chromium.SITE + "?second");
    }
}

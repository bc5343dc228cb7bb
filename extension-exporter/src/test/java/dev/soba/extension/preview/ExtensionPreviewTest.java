package dev.soba.extension.preview;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.MouseButton;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.edit.SetExtensionContext;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.target.preview.PreviewServer;
import dev.soba.target.preview.ScriptError;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExtensionPreviewTest extends InBrowser {
    private static final Catalogue CATALOGUE =
            new Catalogue(Stream.concat(BuiltInNodes.all().stream(), ExtensionNodes.all().stream())
                    .toList());
    private static final String SKETCH = """
            {targets: {extension: {contentScripts: [{component: '/Overlay', matches: ['<all_urls>']}]}}, components: {
              '/Main': {nodes: [
                {id: 'root', type: 'Group', parameters: {sizeMode: 'contentHeight', width: {value: 320, unit: 'px'}}, children: [
                  {id: 'ask', type: 'net.noodl.controls.button', parameters: {label: 'Ask', sizeMode: 'explicit', height: {value: 40, unit: 'px'}}},
                  {id: 'inject', type: 'net.noodl.controls.button', parameters: {label: 'Inject', sizeMode: 'explicit', height: {value: 40, unit: 'px'}}},
                  {id: 'answer', type: 'Text', parameters: {cssClassName: 'answer', sizeMode: 'explicit', height: {value: 20, unit: 'px'}}},
                  {id: 'count', type: 'Text', parameters: {cssClassName: 'tabs', sizeMode: 'explicit', height: {value: 20, unit: 'px'}}}]},
                {id: 'send', type: 'extension.SendMessage', parameters: {action: 'count'}},
                {id: 'script', type: 'extension.InjectScript', parameters: {scriptId: '/Banner'}},
                {id: 'css', type: 'extension.InjectCSS', parameters: {css: 'h1 {color: red}'}},
                {id: 'tabs', type: 'extension.QueryTabs', parameters: {url: '*://*.example.com/*'}}],
                wires: ['ask.onClick > send.send', 'send.response > answer.text', 'tabs.count > count.text',
                  'inject.onClick > script.inject', 'inject.onClick > css.inject']},
              '/Options': {nodes: [
                {id: 'grant', type: 'net.noodl.controls.button', parameters: {label: 'Grant'}},
                {id: 'request', type: 'extension.RequestPermissions', parameters: {permissions: 'bookmarks'}}],
                wires: ['grant.onClick > request.request', 'request.granted > grant.label']},
              '/Worker': {nodes: [
                {id: 'receive', type: 'extension.ReceiveMessage'},
                {id: 'counter', type: 'Counter'},
                {id: 'badge', type: 'extension.Badge'},
                {id: 'say', type: 'JavaScriptFunction', parameters: {functionScript: "console.log('counted', Inputs.n)"}},
                {id: 'menu', type: 'extension.ContextMenu', parameters: {title: 'Keep %s', contexts: 'selection'}},
                {id: 'save', type: 'extension.StorageSet', parameters: {key: 'kept'}},
                {id: 'alarm', type: 'extension.Alarm', parameters: {name: 'tea', delayMinutes: 25}},
                {id: 'note', type: 'extension.Notification', parameters: {title: 'Tea', message: 'It is ready'}},
                {id: 'open', type: 'extension.CreateTab', parameters: {url: 'https://tea.example.com/'}}],
                wires: ['receive.received > counter.increase', 'counter.currentCount > receive.responseData',
                  'counter.countChanged > receive.respond', 'counter.currentCount > badge.text', 'counter.currentCount > say.in-n',
                  'menu.selectionText > save.value', 'menu.clicked > save.set', 'alarm.fired > note.show', 'note.clicked > open.create']},
              '/Overlay': {nodes: [
                {id: 'kept', type: 'Text', parameters: {cssClassName: 'kept', text: 'Nothing yet', sizeMode: 'contentSize'}},
                {id: 'watch', type: 'extension.StorageWatch'}],
                wires: ['watch.newValue > kept.text']},
              '/Banner': {nodes: [{id: 'banner', type: 'Text', parameters: {cssClassName: 'banner'}},
                {id: 'where', type: 'JavaScriptFunction', parameters: {functionScript: 'Outputs.host = location.hostname'}}],
                wires: ['where.out-host > banner.text']}}}""";
    private static final Project EXTENSION = extension();

    private volatile List<ScriptError> errors = List.of();
    private PreviewServer server;

    private static Project extension() {
        Project project = Sketch.project(SKETCH);
        for (SetExtensionContext edit : List.of(
                new SetExtensionContext("/Options", ExtensionContext.OPTIONS),
                new SetExtensionContext("/Worker", ExtensionContext.BACKGROUND),
                new SetExtensionContext("/Overlay", ExtensionContext.CONTENT),
                new SetExtensionContext("/Banner", ExtensionContext.CONTENT))) {
            project = edit.applyTo(project);
        }
        return project;
    }

    @BeforeEach
    void openPreview() throws IOException {
        server = PreviewServer.start(CATALOGUE, folder, reported -> errors = reported);
        show(EXTENSION);
        page = chromium.open(server.url());
        expect(".caption").hasText("320 × 120");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void thePopupTalksToTheWorkerAndBothFollowEditsAndReportErrors() {
        in("popup", "text=Ask").click();
        assertThat(in("popup", ".answer")).hasText("1");
        expect(".badge").hasText("1");

        Project taller = Sketch.withParameter(EXTENSION, "answer", "marginTop", "30px");
        show(Sketch.withParameter(taller, "say", "functionScript", "if (Inputs.n > 1) throw new Error('Too many')"));
        expect(".caption").hasText("320 × 150");
        in("popup", "text=Ask").click();
        assertThat(in("popup", ".answer")).hasText("2");
        page.waitForCondition(() -> errors.equals(List.of(new ScriptError("/Worker", "say", "Error: Too many"))));

        switchTo("Log");
        expect(".lines .text").containsText(new String[] {"Sent “count”", "counted 1", "Answered 1", "Too many"});
        expect(".count").hasText("1");
    }

    @Test
    void aMenuItemCarriesTheSelectionThroughStorageToTheContentScript() {
        switchTo("Page");
        in("content", "h2").selectText();
        in("content", "h2")
                .click(new Locator.ClickOptions().setButton(MouseButton.RIGHT).setPosition(20, 12));
        page.getByText("Keep Roll, fold, cut").click();

        assertThat(in("content", ".kept")).hasText("Roll, fold, cut");
        expect(".menu").hasCount(0);
    }

    @Test
    void anAlarmLeadsToANotificationWhoseClickOpensATab() {
        assertThat(in("popup", ".tabs")).hasText("2");
        page.getByText("Ring now").click();
        page.locator(".notification").getByText("It is ready").click();
        expect(".tab.active").containsText("tea.example.com");

        page.click(".action");
        assertThat(in("popup", ".tabs")).hasText("3");
    }

    @Test
    void injectionRunsOnceAndPermissionsAreAskedFor() {
        assertThat(in("content", ".kept")).hasCount(1);
        assertThat(in("content", ".banner")).hasCount(0);
        in("popup", "text=Inject").dblclick();
        switchTo("Page");
        assertThat(in("content", ".banner")).hasText("journal.example.com");
        assertThat(in("content", "h1")).hasCSS("color", "rgb(255, 0, 0)");

        switchTo("Options");
        in("options", "button").click();
        page.locator(".card").getByText("Allow").click();
        assertThat(in("options", "button")).hasText("true");
    }

    @Test
    void theEditorOutlinesAndPicksInsideAContentScript() {
        page.evaluate("""
                const link = sobaLink({picked: (...node) => { document.title = node.join(' '); }, navigated() {}});
                link.select('/Overlay', '["kept"]');
                link.setPicking(true);""");
        in("content", ".kept").click();

        assertThat(page).hasTitle("/Overlay kept");
        assertThat(in("content", "#soba-outlines > div").first().boundingBox())
                .usingRecursiveComparison()
                .isEqualTo(in("content", ".kept").boundingBox());
    }

    @Test
    void onAnotherTargetTheNodesFailWithAReason() {
        server.show(EXTENSION);

        expect(".answer").isVisible();
        page.waitForCondition(() -> errors.stream()
                .anyMatch(error ->
                        error.nodeId().equals("tabs") && error.message().contains("chrome.tabs is not available")));
    }

    private void show(Project project) {
        server.show(project, new ExtensionPreview(CATALOGUE, new ProjectAssets(folder)));
    }

    private void switchTo(String view) {
        page.getByRole(AriaRole.TAB).getByText(view).click();
    }

    private Locator in(String context, String selector) {
        return page.frameLocator("iframe[name=" + context + "]:not(.away)").locator(selector);
    }
}

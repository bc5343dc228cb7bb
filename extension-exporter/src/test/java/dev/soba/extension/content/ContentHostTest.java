package dev.soba.extension.content;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.soba.core.edit.SetExtensionContext;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.extension.Browser;
import dev.soba.extension.ExtensionExporter;
import dev.soba.extension.LoadedExtension;
import dev.soba.extension.nodes.ContentFiles;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.MaterialIcons;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real export in one browser, over pages of a loopback server. */
class ContentHostTest {
    private static final String SKETCH = """
            {settings: {headCode: '<link rel="stylesheet" href="theme/theme.css">'},
             targets: {extension: {permissions: ['scripting'], hostPermissions: ['http://127.0.0.1/*'], contentScripts: [
               {component: '/Overlay', matches: ['http://127.0.0.1/shown/*'], runAt: 'document_start'},
               {component: '/Quiet', matches: ['http://127.0.0.1/quiet']}]}},
             components: {
              '/Main': {nodes: [{id: 'root', type: 'Group'}]},
              '/Overlay': {nodes: [
                {id: 'root', type: 'Group', children: [
                  {id: 'card', type: 'Group', parameters: {cssClassName: 'card', sizeMode: 'contentSize', position: 'absolute',
                      alignX: 'right', alignY: 'bottom'}, children: [
                    {id: 'text', type: 'Text', parameters: {text: 'home', cssClassName: 'brand', fontFamily: 'fonts/Brand.woff', styleCss: 'margin: 1rem'}},
                    {id: 'focus', type: 'Text', parameters: {text: 'Plain words', cssClassName: 'focus'}},
                    {id: 'icon', type: 'net.noodl.visual.icon', parameters: {iconIconSource: {class: 'material-icons', code: 'home'}}},
                    {id: 'image', type: 'Image', parameters: {src: 'images/logo.svg'}},
                    {id: 'field', type: 'net.noodl.controls.textinput'},
                    {id: 'add', type: 'net.noodl.controls.button', parameters: {cssClassName: 'add'}},
                    {id: 'router', type: 'Router', parameters: {pages: {startPage: '/First', routes: ['/First', '/Second']}}}]}]},
                {id: 'css', type: 'CSS Definition', parameters: {style: ':root {--gap: 2rem} .card {background: #eee; padding: var(--gap)} p {color: red}'}},
                {id: 'count', type: 'Counter'},
                {id: 'script', type: 'JavaScriptFunction', parameters: {functionScript: 'Noodl.Variables.n = Inputs.n; Outputs.n = Noodl.Variables.n'}},
                {id: 'focused', type: 'Switch'}],
                wires: ['add.onClick > count.increase', 'count.currentCount > script.in-n', 'script.out-n > add.label',
                  'card.focused > focused.on', 'card.focusLost > focused.off', 'focused.state > focus.text']},
              '/First': {nodes: [
                {id: 'first', type: 'Page', children: [{id: 'go', type: 'net.noodl.controls.button', parameters: {label: 'Onward'}}]},
                {id: 'navigate', type: 'RouterNavigate', parameters: {target: '/Second'}}],
                wires: ['go.onClick > navigate.navigate']},
              '/Second': {nodes: [
                {id: 'second', type: 'Page', parameters: {title: 'Second', description: 'Ours'}, children: [
                  {id: 'open', type: 'net.noodl.controls.button', parameters: {label: 'Open'}}]},
                {id: 'show', type: 'NavigationShowPopup', parameters: {target: '/Dialog'}}],
                wires: ['open.onClick > show.show']},
              '/Dialog': {nodes: [{id: 'dialog', type: 'Group', parameters: {cssClassName: 'dialog', backgroundColor: '#00000080'}}]},
              '/Quiet': {nodes: [{id: 'mark', type: 'JavaScriptFunction', parameters: {functionScript: 'sessionStorage.ran = true'}}]}}}""";
    private static final String HOSTILE = """
            html {font-size: 10px; direction: rtl; transform: translateX(9px); text-transform: uppercase}
            body {transform: scale(.5); filter: blur(1px)}
            *, ::before, ::after, ::backdrop {
              color: red !important; font: italic 31px/3 monospace !important; letter-spacing: 4px !important;
              margin: 7px !important; padding: 5px !important; background: yellow !important; content: 'x' !important}
            body ~ *, div {display: none !important; opacity: .1 !important; position: relative !important}""";
    private static final String LOOKS = """
            parts => parts.map(part => {
              const {color, font, letterSpacing, direction, textTransform, backgroundColor} = getComputedStyle(part);
              const {x, y, width, height} = part.getBoundingClientRect();
              return [x, y, width, height, color, font.replace(/soba-\\w+/, ''), letterSpacing, direction, textTransform, backgroundColor].join();
            })""";

    private static Project project;
    private static Bundle bundle;
    private static HttpServer server;
    private static LoadedExtension extension;
    private static BrowserContext browser;

    @BeforeAll
    static void load(@TempDir Path folder, @TempDir Path scratch) throws IOException {
        String picture = "<svg xmlns='http://www.w3.org/2000/svg' width='30' height='20'/>";
        for (String file : List.of("images/logo.svg", "images/unused.svg", "theme/paper.svg")) {
            write(folder.resolve(file), picture.getBytes(UTF_8));
        }
        write(folder.resolve("theme/theme.css"), ".brand {background-image: url(paper.svg)}".getBytes(UTF_8));
        write(folder.resolve("fonts/Brand.woff"), MaterialIcons.FONT_FILE.bytes());
        project = Sketch.project(SKETCH);
        for (String component : List.of("/Overlay", "/Quiet")) {
            project = new SetExtensionContext(component, ExtensionContext.CONTENT).applyTo(project);
        }
        bundle = new ExtensionExporter(new AppBundler(Sketch.CATALOGUE), Browser.CHROME)
                .bundle(project, new ProjectAssets(folder));
        assertThat(bundle.problems()).isEmpty();
        BundleWriter.write(bundle, scratch.resolve("extension.zip"), folder);
        extension = new LoadedExtension(scratch.resolve("extension.zip"), scratch);
        browser = extension.openPopup().context();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", ContentHostTest::serve);
        server.start();
    }

    @AfterAll
    static void close() {
        server.stop(0);
        List<String> errors = extension.errors();
        extension.close();
        assertThat(errors).isEmpty();
    }

    @Test
    void itLooksTheSameOnAHostilePageWithItsFontsAndImages() {
        Object plain = looksOn(open("/shown/plain"));
        Page hostile = open("/shown/hostile");

        assertThat(looksOn(hostile)).isEqualTo(plain);
        assertThat(hostile.locator(".card")).hasCSS("padding-left", "32px");
        assertThat(hostile.locator(".brand")).hasCSS("margin-left", "16px");
        assertThat(hostile.locator(".material-icons").boundingBox().width).isEqualTo(16);
        assertThat(hostile.locator(".card img").boundingBox().width).isEqualTo(30);
        assertThat(hostile.evaluate("[...document.fonts].every(font => /^\"?soba-/.test(font.family))"))
                .isEqualTo(true);
    }

    @Test
    void thePageStaysAsItIsAndUsable() {
        Page page = open("/shown/plain");
        String state =
                "[location.href, history.length, document.head.outerHTML, document.body.outerHTML, 'Noodl' in window, 'items' in []]";
        Object before = page.evaluate(state);
        page.evaluate("addEventListener('keydown', () => { document.title = 'Shortcut'; })");

        page.locator(".card input").pressSequentially("k");
        page.locator(".add").click();
        assertThat(page.locator(".focus")).hasText("true");
        page.locator("#own").check();
        assertThat(page.locator(".focus")).hasText("false");
        page.getByText("Onward").click();
        page.getByText("Open").click();

        assertThat(page.locator(".dialog")).isVisible();
        assertThat(page.evaluate("document.elementFromPoint(5, 5).localName")).isEqualTo("soba-ui");
        assertThat(page.evaluate(state)).isEqualTo(before);
        assertThat(before).asString().endsWith("false, false]");
        assertThat(page).hasTitle("Theirs");
        assertThat(page.locator("p")).hasCSS("color", "rgb(0, 0, 0)");
    }

    @Test
    void itExistsOnceThroughNavigationInjectionAndAReloadOfTheExtension() {
        Page page = open("/shown/once");
        page.locator(".add").click();
        page.evaluate(
                "history.pushState(null, '', '/shown/once/more'); document.body = document.createElement('body')");
        page.evaluate("document.documentElement.replaceChildren(document.head, document.body)");
        inject();
        page.locator(".add").click();
        assertThat(page.locator(".add")).hasText("2");

        reloadExtension();
        inject();
        assertThat(page.locator(".add")).hasText("0");
        assertThat(page.locator("soba-ui")).hasCount(1);
        assertThat(page.evaluate("document.fonts.size")).isEqualTo(2);
    }

    @Test
    void aComponentWithoutVisualNodesAddsNothing() {
        Page page = open("/quiet");
        page.waitForCondition(() -> "true".equals(page.evaluate("sessionStorage.ran")));

        assertThat(page.evaluate("[document.documentElement.children.length, document.fonts.size]"))
                .isEqualTo(List.of(2, 0));
    }

    @Test
    void onlyWhatIsShownIsOpenToItsSites() throws IOException {
        JsonNode manifest = new ObjectMapper()
                .readTree(Objects.requireNonNull(bundle.files().get("manifest.json"))
                        .text());

        assertThat(manifest.get("web_accessible_resources").toString().replace('"', '\''))
                .isEqualTo(
                        "[{'resources':['fonts/Brand.woff','images/logo.svg','soba-icons/material-icons.woff','theme/paper.svg'],"
                                + "'matches':['http://127.0.0.1/*']}]");
    }

    private static Object looksOn(Page page) {
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate("""
                [...document.fonts].filter(font => font.status === 'loaded').length === 2
                  && document.querySelector('soba-ui').shadowRoot.querySelector('img').complete""")));
        return page.locator(".card, .card *").evaluateAll(LOOKS);
    }

    private static void reloadExtension() {
        Page manager = browser.newPage();
        manager.navigate("chrome://extensions");
        manager.evaluate("""
                async () => {
                  const {developerPrivate: manager} = chrome;
                  await manager.updateProfileConfiguration({inDeveloperMode: true});
                  const {id} = (await manager.getExtensionsInfo()).find(one => one.location === 'UNPACKED');
                  await manager.reload(id, {populateErrorForUnpacked: true});
                }""");
    }

    private static void inject() {
        extension
                .openPopup()
                .evaluate(
                        """
                async file => {
                  const [tab] = await chrome.tabs.query({url: 'http://127.0.0.1/shown/once*'});
                  await chrome.scripting.executeScript({target: {tabId: tab.id}, files: [file]});
                }""", ContentFiles.scriptOf(project.component("/Overlay").orElseThrow()));
    }

    private static Page open(String path) {
        Page page = browser.newPage();
        page.navigate("http://127.0.0.1:" + server.getAddress().getPort() + path);
        return page;
    }

    private static void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            boolean isHostile = exchange.getRequestURI().getPath().endsWith("hostile");
            if (isHostile) {
                exchange.getResponseHeaders()
                        .set(
                                "Content-Security-Policy",
                                "default-src 'none'; style-src 'nonce-own'; require-trusted-types-for 'script'");
            }
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(
                            "<!doctype html><title>Theirs</title><style nonce=own>%s</style><p>Their text<input id=own type=checkbox>"
                                    .formatted(isHostile ? HOSTILE : "")
                                    .getBytes(UTF_8));
        }
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }
}

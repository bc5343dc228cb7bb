package dev.soba.app.templates;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Thorough;
import dev.soba.extension.Browser;
import dev.soba.extension.ExtensionExporter;
import dev.soba.extension.LoadedExtension;
import dev.soba.extension.live.LiveExtension;
import dev.soba.target.bundle.BundleWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses each extension template in Chromium. The sites are answered by the test, and reach no network. */
@Thorough
class ExtensionTemplatesTest {
    private static final String SITE = "http://127.0.0.1/";

    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    private ExtensionExporter exporter;

    @BeforeEach
    void createExporter() {
        exporter = Product.create(new SobaHome(scratch)).extensionExporter(Browser.CHROME);
    }

    @Test
    void theTabManagerFindsAndClosesTabs() throws IOException {
        Project project = create(Template.TAB_MANAGER, "tabs");
        try (LoadedExtension extension = load(project)) {
            Page popup = extension.openPopup();
            Page noodles = visit(popup, "noodles", "<title>Cold noodles</title>");
            visit(popup, "tea", "<title>Green tea</title>");
            popup.bringToFront();
            assertThat(popup.getByText("Green tea")).isVisible();

            popup.getByPlaceholder("Search").fill("cold NOO");
            assertThat(popup.getByText("Green tea")).isHidden();
            popup.locator("button").click();

            popup.waitForCondition(noodles::isClosed);
            assertThat(popup.getByText("Cold noodles")).isHidden();
        }
    }

    @Test
    void theFocusTimerCountsOnItsIconAndTellsWhenTimeIsUp() throws IOException {
        Project project = create(Template.FOCUS_TIMER, "alarms", "notifications", "storage");
        try (LoadedExtension extension = load(project)) {
            Page popup = extension.openPopup();
            popup.getByText("Focus").click();
            assertThat(popup.getByText("Counting down from 25 minutes")).isVisible();
            await(popup, "chrome.action.getBadgeText({})", "25");
            await(
                    popup,
                    "chrome.alarms.get('end').then(end => Math.ceil((end?.scheduledTime - Date.now()) / 60000))",
                    25);

            // The 25 minutes are cut short.
            popup.evaluate(
                    "chrome.storage.local.set({timer: {}}).then(() => chrome.alarms.create('end', {when: Date.now()}))");

            await(popup, "chrome.action.getBadgeText({})", "");
            await(popup, "chrome.alarms.getAll().then(all => all.length)", 0);
            await(popup, "chrome.notifications.getAll().then(all => Object.keys(all).length)", 1);
            assertThat(popup.getByText("Ready when you are")).isVisible();
        }
    }

    /** Headless Chromium has no context menu, so the click is dispatched in the worker, and a host stands in for activeTab. */
    @Test
    void theHighlighterMarksKeepsAndForgetsAPassage() throws IOException {
        Project project = create(Template.PAGE_HIGHLIGHTER, "activeTab", "contextMenus", "scripting", "storage");
        List<String> hosts = List.of("targets", "extension", "hostPermissions");
        project = new SetProjectValue("Allow", hosts, Json.array(List.of(Json.of(SITE + "*")))).applyTo(project);
        try (LoadedExtension extension = load(project)) {
            Page popup = extension.openPopup();
            Page site = visit(popup, "story", "<p>Soba is made\n from <b>buckwheat</b> flour.</p>");
            String marked = "[...CSS.highlights.get('kept-passage') ?? []].map(String).join()";

            await(popup, "chrome.contextMenus.update('highlight', {}).then(() => true, () => false)", true);
            inWorker(popup, """
                    chrome.contextMenus.onClicked.dispatch(
                        {menuItemId: 'highlight', selectionText: 'made from buckwheat', pageUrl: '%sstory'})""".formatted(SITE));

            await(site, marked, "made\n from buckwheat");
            popup.bringToFront();
            assertThat(popup.getByText("made from buckwheat")).isVisible();
            popup.locator("button").last().click();
            assertThat(popup.getByText("Select some text")).isVisible();
            await(site, marked, "");
        }
    }

    @Test
    void aLoadedFolderReloadsItselfAfterAnEditAndAnExportHasNoneOfThat() throws IOException {
        Project project = create(Template.FOCUS_TIMER, "alarms", "notifications", "storage");
        LiveExtension live = new LiveExtension(exporter, new ProjectAssets(folder), scratch.resolve("live"));
        live.write(project);
        try (LoadedExtension extension = new LoadedExtension(live.folder(), scratch)) {
            Page manager = extension.openPopup().context().pages().get(0);
            manager.evaluate("chrome.developerPrivate.updateProfileConfiguration({inDeveloperMode: true})");

            project = new SetProjectValue("Raise", List.of("targets", "extension", "version"), Json.of("2"))
                    .applyTo(project);
            live.write(new SetParameter("/Popup", "focus", "label", Json.of("Begin")).applyTo(project));

            await(
                    manager,
                    "chrome.developerPrivate.getExtensionsInfo().then(all => all.some(one => one.version === '2' && one.state === 'ENABLED'))",
                    true);
            Page popup = extension.openPopup();
            popup.getByText("Begin").click();
            await(popup, "chrome.action.getBadgeText({})", "25");
        }
        assertThat(exporter.bundle(project, new ProjectAssets(folder)).files().keySet())
                .noneMatch(name -> name.startsWith("soba-re"));
    }

    private Project create(Template template, String... permissions) throws IOException {
        template.createIn(folder, "My App");
        Project project = ProjectFile.at(folder, new SobaHome(scratch)).read();
        assertThat(exporter.permissionsOf(project, new ProjectAssets(folder)))
                .extracting(Permission::name)
                .containsExactlyInAnyOrder(permissions);
        return project;
    }

    private LoadedExtension load(Project project) throws IOException {
        Path zip = scratch.resolve("app.zip");
        BundleWriter.write(exporter.bundle(project, new ProjectAssets(folder)), zip, folder);
        return new LoadedExtension(zip, scratch);
    }

    private static Page visit(Page popup, String path, String html) {
        Page page = popup.context().newPage();
        page.route(
                "**",
                route -> route.fulfill(
                        new Route.FulfillOptions().setContentType("text/html").setBody(html)));
        page.navigate(SITE + path);
        return page;
    }

    private static void await(Page page, String expression, Object expected) {
        page.waitForCondition(() -> expected.equals(page.evaluate(expression)));
    }

    private static void inWorker(Page page, String script) {
        CDPSession browser = page.context().newCDPSession(page);
        JsonObject attach = new JsonObject();
        page.waitForCondition(() -> {
            browser.send("Target.getTargets").getAsJsonArray("targetInfos").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .filter(target -> target.get("url").getAsString().endsWith("soba-worker.js"))
                    .forEach(worker -> attach.add("targetId", worker.get("targetId")));
            return attach.has("targetId");
        });
        JsonObject message = browser.send("Target.attachToTarget", attach);
        message.addProperty(
                "message",
                "{\"id\":1,\"method\":\"Runtime.evaluate\",\"params\":{\"expression\":%s}}".formatted(Json.of(script)));
        browser.send("Target.sendMessageToTarget", message);
    }
}

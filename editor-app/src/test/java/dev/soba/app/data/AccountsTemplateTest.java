package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import dev.soba.app.product.Product;
import dev.soba.app.templates.Template;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.SetExtensionContext;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import dev.soba.extension.LoadedExtension;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountsTemplateTest extends WithBackend {
    private static final String PASSWORD = "correct horse";

    @TempDir
    Path scratch;

    @Test
    void eachUserHasAPrivateListThatStaysLive() throws IOException {
        URI site = export(template());
        Page ada = chromium.open(site);
        signUp(ada, "Ada");
        addTask(ada, "Oil the engine");
        // Another host name has its own storage, and so its own user.
        Page bob = chromium.open(URI.create(site.toString().replace("127.0.0.1", "localhost")));
        signUp(bob, "Bob");
        addTask(bob, "Mend the fence");

        Page second = chromium.open(site);
        expect(second, ":text-is('Live')").isVisible();
        text(second, "Oil the engine").evaluate("row => window.firstRow = row");
        addTask(ada, "Punch the cards");
        text(second, "Punch the cards").waitFor();
        assertThat(second.evaluate("firstRow.isConnected")).isEqualTo(true);
        expect(second, "[type=checkbox]").hasCount(2);
        expect(bob, "[type=checkbox]").hasCount(1);

        servers.stopBackend();
        text(second, "Connecting").waitFor();
        ada.getByPlaceholder("What needs doing?").fill("Write the notes");
        click(text(ada, "Add"));
        ada.getByText("The backend is not running").waitFor();
        servers.startBackendAgain();
        addTask(ada, "Write the notes");
        text(second, "Write the notes").waitFor();
        text(second, "Live").waitFor();

        click(ada.locator("[type=checkbox]").first());
        expect(second, "[type=checkbox]").hasCount(2);
        click(text(second, "Done"));
        text(second, "Write the notes").waitFor();

        upload(ada);
        click(ada.locator(".profile-button"));
        click(text(ada, "Log out"));
        text(second, "Welcome back").waitFor();
        click(text(ada, "Forgot password?"));
        ada.getByLabel("Email").fill("ada@example.com");
        click(text(ada, "Send the link"));
        ada.getByText("the link is on its way").waitFor();
        click(text(ada, "Back to log in"));
        logIn(ada, "Bob");
        click(text(second, "To do"));
        text(second, "Mend the fence").waitFor();
        expect(second, "[type=checkbox]").hasCount(1);
    }

    @Test
    void itWorksAsAnExtensionWhosePartsShareTheSession() throws IOException {
        Project parts = Sketch.project("""
                {components: {'/Worker': {nodes: [
                    {id: 'user', type: 'net.noodl.user.User'},
                    {id: 'note', type: 'NewDbModelProperties', parameters: {collectionName: 'Task', newFields: 'title,done',
                      'prop-title': 'From the worker', 'prop-done': false, accessControl: [{id: 'r', label: 'Owner'}]}}],
                  wires: ['user.loggedIn > note.store']},
                 '/Guest': {nodes: [
                    {id: 'text', type: 'Text', parameters: {cssClassName: 'count'}},
                    {id: 'tasks', type: 'DbCollection2', parameters: {collectionName: 'Task', live: true}}],
                  wires: ['tasks.count > text.text']}},
                 targets: {extension: {contentScripts: [{component: '/Guest', matches: ['http://site.example/*']}]}}}""");
        Project project = template();
        project = project.withExtras(
                        project.extras().with("targets", parts.extras().get("targets")))
                .withComponents(Stream.concat(project.components().stream(), parts.components().stream())
                        .toList());
        project = new SetExtensionContext("/Worker", ExtensionContext.BACKGROUND).applyTo(project);
        Bundle bundle = Product.create(new SobaHome(scratch.resolve("home")))
                .exporter(Target.EXTENSION)
                .bundle(servers.pointed(project), new ProjectAssets(folder));
        assertThat(bundle.problems()).isEmpty();
        BundleWriter.write(bundle, scratch.resolve("extension"), folder);

        try (LoadedExtension extension = new LoadedExtension(scratch.resolve("extension"), scratch)) {
            Page popup = extension.openPopup();
            popup.context()
                    .route(
                            "http://site.example/**",
                            call -> call.fulfill(new Route.FulfillOptions()
                                    .setContentType("text/html")
                                    .setBody("<p>A site")));
            Page site = extension.visit("http://site.example/");
            expect(site, ".count").hasText("0");

            signUp(popup, "Cleo");
            text(popup, "From the worker").waitFor();
            addTask(popup, "From the popup");
            expect(site, ".count").hasText("2");
            assertThat(site.evaluate("localStorage.length")).isEqualTo(0);
            text(extension.openPopup(), "From the popup").waitFor();
            upload(popup);
            assertThat(extension.errors()).isEmpty();
        }
    }

    private Project template() throws IOException {
        Template.ACCOUNTS.createIn(folder, "Sprout");
        return ProjectFile.at(folder, new SobaHome(scratch.resolve("home"))).read();
    }

    private static Locator text(Page page, String text) {
        return page.getByText(text, new Page.GetByTextOptions().setExact(true));
    }

    /** A tab that is not in front gets one frame a second, and a click waits for two. */
    private static void click(Locator target) {
        target.page().bringToFront();
        target.click();
    }

    private static void signUp(Page page, String name) {
        click(text(page, "Create an account"));
        page.getByLabel("Name").fill(name);
        enter(page, name);
    }

    private static void logIn(Page page, String name) {
        text(page, "Welcome back").waitFor();
        enter(page, name);
    }

    private static void enter(Page page, String name) {
        page.getByLabel("Email").fill(name.toLowerCase(Locale.ROOT) + "@example.com");
        page.getByLabel("Password").fill(PASSWORD);
        page.getByLabel("Password").press("Enter");
        expect(page, ".profile-button").hasText(name.substring(0, 1));
    }

    private static void addTask(Page page, String title) {
        page.getByPlaceholder("What needs doing?").fill(title);
        click(text(page, "Add"));
        text(page, title).waitFor();
    }

    private static void upload(Page page) {
        click(page.locator(".side-menu").getByText("folder"));
        page.waitForFileChooser(() -> page.locator("button:has-text('Upload')").click())
                .setFiles(new FilePayload("Résumé (1).txt", "text/plain", "Hello".getBytes(StandardCharsets.UTF_8)));
        text(page, "Résumé (1).txt").waitFor();
    }
}

package dev.soba.target.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.capacitor.MobilePreview;
import dev.soba.target.electron.DesktopPreview;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.testing.Chromium;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorsTest extends InBrowser {
    @TempDir
    Path scratch;

    private PreviewServer server;
    private Frame app;

    private void show(PreviewSite site, String nodes, String... wires) throws IOException {
        server = PreviewServer.start(Chromium.CATALOGUE, folder, errors -> {});
        server.show(
                Probe.project("{id: 'root', type: 'Group', parameters: {cssClassName: 'root'}}, " + nodes, wires),
                site);
        page = chromium.open(server.url());
        page.waitForCondition(
                () -> page.frame("app") != null && page.frame("app").url().contains("soba-device"));
        app = page.frame("app");
        app.waitForFunction("window.probe");
        expect(".simulated").containsText("Simulated");
        page.getByLabel("Simulator settings").click();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void signal(String output) {
        app.evaluate("name => { probe[name] = true; probe[name] = false }", output);
    }

    private void await(String input, String expression) {
        app.waitForFunction("heard.%s?.at(-1) === %s".formatted(input, expression));
    }

    @Test
    void theDesignerSetsWhatThePhoneSenses() throws IOException {
        show(
                new MobilePreview(scratch),
                """
                {id: 'place', type: 'capacitor.Geolocation'}, {id: 'net', type: 'capacitor.Network'}, {id: 'camera', type: 'capacitor.Camera'},
                {id: 'keep', type: 'capacitor.Filesystem', parameters: {path: 'photo.png'}}, {id: 'push', type: 'capacitor.PushNotifications'}""",
                "probe.out-go > place.startWatching",
                "place.latitude > probe.in-latitude",
                "net.connected > probe.in-online",
                "probe.out-go > camera.take",
                "camera.file > keep.content",
                "camera.captured > keep.write",
                "keep.saved > probe.in-saved",
                "camera.error > probe.in-error",
                "push.title > probe.in-pushed");
        byte[] photo = AppIcon.plain(8, 0xFF0000).bytes();

        page.waitForFileChooser(() -> page.getByText("Choose photo…").click())
                .setFiles(Files.write(folder.resolve("mine.png"), photo));
        expect("text=Use samples").isVisible();
        signal("go");
        await("latitude", "59.3293");
        app.waitForFunction("heard.saved?.includes(true)");
        assertThat(scratch.resolve("mobile-data/photo.png")).hasBinaryContent(photo);

        page.getByLabel("Latitude").fill("-33,9");
        await("latitude", "-33.9");
        page.getByText("Offline").click();
        await("online", "false");
        page.getByText("Send").click();
        await("pushed", "'Hello'");
        page.getByText("Refuse").click();
        signal("go");
        await("error", "'The user has not allowed the camera.'");

        String box =
                "Object.values(document.querySelector('.root').getBoundingClientRect().toJSON()).slice(0, 4).join()";
        assertThat(app.evaluate(box)).isEqualTo("0,50,390,766");
        page.getByLabel("Rotate").click();
        app.waitForFunction(box + " === '50,0,744,370'");
    }

    @Test
    void theDesktopKeepsToItsScratchFolderAndRunsNoProgram() throws IOException {
        show(
                new DesktopPreview(new ProjectAssets(folder), scratch),
                """
                {id: 'menu', type: 'electron.Menu', parameters: {items: 'Export', 'shortcut-Export': 'Ctrl+E'}},
                {id: 'ask', type: 'electron.FileDialog', parameters: {mode: 'save', defaultName: 'a+b %.txt'}},
                {id: 'write', type: 'electron.WriteFile', parameters: {content: 'Tea'}},
                {id: 'watch', type: 'electron.WatchDirectory'}, {id: 'read', type: 'electron.ReadFile'},
                {id: 'tray', type: 'electron.SystemTray', parameters: {items: 'Run', keepsRunning: true}},
                {id: 'run', type: 'electron.RunProcess', parameters: {program: 'touch', 'argument 0': 'x'}}""",
                "menu.item-Export > ask.open",
                "ask.path > write.path",
                "ask.success > write.write",
                "write.saved > probe.in-saved",
                "watch.changedName > probe.in-changed",
                "probe.out-path > read.path",
                "read.error > probe.in-error",
                "tray.item-Run > run.run",
                "run.output > probe.in-output");

        page.click(".menu-bar button");
        page.click(".menu >> text=Export");
        page.click(".question .primary");
        app.waitForFunction("heard.saved?.includes(true)");
        assertThat(scratch.resolve("Documents/a+b %.txt")).hasContent("Tea");
        Files.writeString(Files.createDirectory(scratch.resolve("desktop-data")).resolve("dropped.txt"), "");
        await("changed", "'dropped.txt'");

        Files.createSymbolicLink(scratch.resolve("desktop-data/link"), folder);
        for (String path : List.of("/Documents/other.txt", "../Documents/a+b %.txt", "link/x")) {
            app.evaluate("async path => { probe.path = path }", path);
            app.waitForFunction("path => heard.error?.at(-1)?.startsWith(`“${path}” is outside`)", path);
        }

        page.click(".title-bar [aria-label=Close]");
        expect(".gone").containsText("The window is hidden.");
        page.getByLabel("Output").fill("As if");
        page.getByLabel("Tray icon").click();
        page.click(".menu >> text=Run");
        await("output", "'As if'");
        expect(".corner").containsText("touch x");
        assertThat(scratch.resolve("desktop-data/x")).doesNotExist();
    }
}

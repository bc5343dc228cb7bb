package dev.soba.target.electron;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.testing.Chromium;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import dev.soba.target.testing.RunningElectron;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Every desktop node, and the guards around them, in real Electron. */
@EnabledIfEnvironmentVariable(named = "ELECTRON", matches = ".+")
class DesktopNodesTest extends InBrowser {
    private static final String REFUSED = "is outside the app's data folder, and the user has not picked it";

    @TempDir
    Path out;

    private RunningElectron electron;

    private void export(Project project) throws IOException {
        BundleWriter.write(
                new DesktopExporter(Chromium.BUNDLER).bundle(project, new ProjectAssets(folder)),
                out.resolve("app"),
                folder);
    }

    private Probe launch() throws IOException {
        quit();
        electron = RunningElectron.inspected(chromium, out);
        page = electron.page();
        Probe probe = new Probe(page);
        probe.until("window.probe");
        return probe;
    }

    private Probe launch(String nodes, String... wires) throws IOException {
        export(Probe.project("{id: 'root', type: 'Group'}, " + nodes, wires));
        return launch();
    }

    @AfterEach
    void quit() {
        if (electron != null) {
            electron.close();
        }
    }

    private String call(String capability, String request) {
        return (String) page.evaluate(
                "sobaDesktop.%s(%s).then(() => 'allowed', error => error.message)".formatted(capability, request));
    }

    @Test
    void aFolderThatAnotherCallIsJustMakingIsNotRefused() throws IOException {
        launch("{id: 'write', type: 'electron.WriteFile'}", "probe.out-write > write.write");

        assertThat(page.evaluate("""
                        Promise.all(Array.from({length: 300}, (_, n) => sobaDesktop
                            .writeFile({path: `${n % 100}/${'deep/'.repeat(n % 3)}${n}.txt`, bytes: new Uint8Array(1)})
                            .then(() => '', error => error.message))).then(all => all.join(''))""")).isEqualTo("");
    }

    @Test
    void filesAreWrittenReadListedWatchedAndDeleted() throws IOException {
        Probe probe = launch(
                """
                {id: 'write', type: 'electron.WriteFile', parameters: {path: 'a b/ö.txt', content: 'Tea'}},
                {id: 'read', type: 'electron.ReadFile', parameters: {path: 'a b/ö.txt'}},
                {id: 'list', type: 'electron.ListDirectory', parameters: {path: 'a b'}},
                {id: 'watch', type: 'electron.WatchDirectory', parameters: {path: 'a b'}}""",
                "probe.out-write > write.write",
                "probe.out-append > write.append",
                "probe.out-erase > write.delete",
                "watch.changed > read.read",
                "watch.changed > list.list",
                "watch.changedPath > probe.in-changed",
                "read.content > probe.in-text",
                "read.found > probe.in-found",
                "list.entries > probe.in-entries");
        Path file = electron.dataFolder().resolve("a b/ö.txt");
        page.waitForCondition(() -> Files.isDirectory(file.getParent()));

        probe.signal("write");
        probe.signal("append");
        probe.await("text", "'TeaTea'");
        probe.await("changed", "'a b/ö.txt'");
        probe.until("heard.entries?.at(-1).map(entry => entry.path + entry.size).join() === 'a b/ö.txt6'");
        assertThat(file).hasContent("TeaTea");

        for (String encoding : List.of("UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            Files.writeString(file, "Grüße € " + encoding, Charset.forName(encoding));
            probe.await("text", "'Grüße € " + encoding + "'");
        }
        probe.signal("erase");
        probe.await("found", "false");
        assertThat(file.getParent()).isEmptyDirectory();
    }

    @Test
    void onlyTheDataFolderAndWhatWasPickedCanBeReached() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret").toRealPath();
        Path picked = Files.writeString(folder.resolve("picked.txt"), "picked").toRealPath();
        Probe probe = launch(
                """
                {id: 'ask', type: 'electron.FileDialog'}, {id: 'read', type: 'electron.ReadFile'}, {id: 'write', type: 'electron.WriteFile'}""",
                "probe.out-ask > ask.open",
                "ask.path > read.path",
                "read.content > probe.in-text",
                "ask.cancelled > probe.in-cancelled",
                "ask.sizeInBytes > probe.in-size",
                "probe.out-write > write.write");
        Files.createSymbolicLink(electron.dataFolder().resolve("link"), folder);
        Files.createSymbolicLink(electron.dataFolder().resolve("broken"), folder.resolve("new.txt"));

        for (String path : List.of(
                secret.toString(),
                "../picked.json",
                "a/../../files-2/x",
                "link/secret.txt",
                "link/new.txt",
                "broken")) {
            assertThat(call("readFile", "{path: '" + path + "'}")).contains(path, REFUSED);
            assertThat(call("writeFile", "{path: '" + path + "', bytes: new Uint8Array(1), appends: true}"))
                    .contains(REFUSED);
        }
        assertThat(call("writeFile", "{path: '', bytes: new Uint8Array(1)}")).contains("is a folder");
        probe.signal("ask");
        probe.awaitSignal("cancelled");
        electron.inMain("seen.answer = '" + picked + "'");
        probe.signal("ask");
        probe.await("text", "'picked'");
        probe.await("size", "6");

        launch();
        assertThat(call("readFile", "{path: '" + picked + "'}")).isEqualTo("allowed");
        assertThat(call("readFile", "{path: '" + secret + "'}")).contains(REFUSED);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("secret.txt", "picked.txt");
    }

    @Test
    void theMainProcessRefusesWhatAChangedPreloadLetsThrough() throws IOException {
        export(Probe.project("{id: 'root', type: 'Group'}, {id: 'read', type: 'electron.ReadFile'}"));
        Path preload = out.resolve("app/preload.js");
        Files.writeString(
                preload,
                Files.readString(preload).replace("[\"readFile\"]", "['writeFile', 'runProcess', 'constructor']"));
        launch();

        assertThat(call("writeFile", "{path: 'x', bytes: new Uint8Array(1)}"))
                .isEqualTo("The app may not use “writeFile”.");
        assertThat(call("runProcess", "{program: 'true', arguments: []}"))
                .isEqualTo("The app may not use “runProcess”.");
        assertThat(call("constructor", "{}")).contains("may not use");
        assertThat(electron.dataFolder()).isEmptyDirectory();
    }

    @Test
    void aProgramGetsItsArgumentsAsTheyAreAndCanBeStopped() throws IOException {
        Probe probe = launch(
                """
                {id: 'print', type: 'electron.RunProcess', parameters: {program: 'printf', 'argument 0': '[%s]', moreArguments: '["a b"]'}},
                {id: 'sleep', type: 'electron.RunProcess', parameters: {program: 'sleep', 'argument 0': '600'}},
                {id: 'gone', type: 'electron.RunProcess', parameters: {program: 'no-such-program'}},
                {id: 'cat', type: 'electron.RunProcess', parameters: {program: 'cat', input: 'in', 'argument 0': '-', 'argument 1': 'missing'}}""",
                "probe.out-word > print.argument 1",
                "probe.out-run > print.run",
                "print.output > probe.in-printed",
                "probe.out-run > gone.run",
                "gone.error > probe.in-error",
                "probe.out-run > cat.run",
                "cat.output > probe.in-echo",
                "cat.exitCode > probe.in-code",
                "probe.out-run > sleep.run",
                "probe.out-stop > sleep.stop",
                "sleep.running > probe.in-running",
                "sleep.exitCode > probe.in-stopped");

        probe.send("word", "'$(touch x); `y` > z'");
        probe.signal("run");
        probe.await("printed", "'[$(touch x); `y` > z][a b]'");
        probe.await("error", "'“no-such-program” is not installed on this computer.'");
        probe.await("echo", "'in'");
        probe.await("code", "1");
        probe.await("running", "true");
        probe.signal("stop");
        probe.await("stopped", "-1");
        probe.await("running", "false");

        assertThat(electron.dataFolder()).isEmptyDirectory();
        assertThat(call("runProcess", "{program: 'sh', arguments: [], folder: ''}"))
                .isEqualTo("The app may not run “sh”.");
        assertThat(call("runProcess", "{program: 'sleep', arguments: '1', folder: ''}"))
                .contains("have to be a list");
        assertThat(call("runProcess", "{program: 'sleep', arguments: [], folder: '/'}"))
                .contains(REFUSED);
        assertThat(call("runProcess", "{program: 'sleep', arguments: ['600'], folder: '', seconds: 0.01}"))
                .contains("was stopped after");
        assertThat(call("runProcess", "{program: 'cat', arguments: ['/dev/zero'], folder: ''}"))
                .contains("16 MB");
    }

    @Test
    void menusTrayWindowNotificationAndClipboardReachTheDesktop() throws IOException {
        Probe probe = launch(
                """
                {id: 'menu', type: 'electron.Menu', parameters: {title: 'Tea & Co', items: 'Brew,-,Pour', 'shortcut-Brew': 'Ctrl+B', 'enabled-Pour': false}},
                {id: 'tray', type: 'electron.SystemTray', parameters: {items: 'Wake', keepsRunning: true}},
                {id: 'window', type: 'electron.Window', parameters: {title: 'Teapot', width: 500}},
                {id: 'note', type: 'electron.Notification', parameters: {title: 'Ready'}},
                {id: 'board', type: 'electron.Clipboard', parameters: {text: 'Sencha'}}""",
                "menu.item-Brew > board.copy",
                "board.copied > board.paste",
                "board.text > probe.in-pasted",
                "menu.chosenItem > probe.in-chosen",
                "tray.item-Wake > window.show",
                "tray.item-Wake > note.show",
                "note.clicked > probe.in-clicked",
                "probe.out-visible > tray.visible");
        String items = "electron.Menu.getApplicationMenu()?.items[0].submenu.items";

        electron.awaitInMain(
                items
                        + "?.length === 3 && seen.trays.length > 0 && window.getTitle() === 'Teapot' && window.getContentSize()[0] === 500");
        assertThat(electron.inMain(items + ".map(item => [item.type, item.accelerator, item.enabled].join(' '))"))
                .isEqualTo("normal CmdOrCtrl+B true,separator  true,normal  false");
        electron.inMain(items + "[0].click()");
        probe.await("chosen", "'Brew'");
        probe.await("pasted", "'Sencha'");

        electron.inMain("window.close()");
        electron.awaitInMain("!window.isVisible()");
        electron.inMain("seen.trays.at(-1).menu.items.find(item => item.label === 'Wake').click()");
        electron.awaitInMain("window.isVisible() && seen.notifications[0]?.title === 'Ready'");
        electron.inMain("seen.notifications[0].emit('click')");
        probe.awaitSignal("clicked");
        probe.send("visible", "false");
        electron.awaitInMain("seen.trays.at(-1).tray.isDestroyed()");
    }

    @Test
    void thePageIsShutInAndRunsOnlyItsOwnCode() throws IOException {
        Files.writeString(folder.resolve("a b.txt"), "0123456789");
        Project project = Probe.project("{id: 'root', type: 'Group'}");
        export(project.withExtras(project.extras()
                .withAt(List.of("settings", "headCode"), Json.of("<script>window.early = true</script>"))));
        launch();

        assertThat(
                        electron.inMain(
                                "['sandbox', 'contextIsolation', 'nodeIntegration'].map(name => window.webContents.getLastWebPreferences()[name])"))
                .isEqualTo("true,true,false");
        assertThat(page.evaluate("[typeof require, typeof process, typeof sobaDesktop, early, location.origin].join()"))
                .isEqualTo("undefined,undefined,undefined,true,app://com.example.sketch");
        assertThat(
                        page.evaluate(
                                "document.head.append(Object.assign(document.createElement('script'), {text: 'window.inline = 1'})) ?? window.inline"))
                .isNull();
        assertThat(page.evaluate("fetch('a b.txt', {headers: {Range: 'bytes=2-4'}}).then(answer => answer.text())"))
                .isEqualTo("234");
        assertThat(page.evaluate("fetch('/..%2Fdesktop.json').then(answer => answer.status)"))
                .isEqualTo(404);
        assertThat(page.evaluate("Notification.requestPermission()")).isEqualTo("denied");

        page.evaluate(
                "open('smb://example.invalid/x'); open('https://example.invalid/new'); location = 'https://example.invalid/same'");
        electron.awaitInMain("seen.opened.length === 2");
        assertThat(electron.inMain(
                        "[seen.opened, window.webContents.getURL(), electron.BrowserWindow.getAllWindows().length]"))
                .isEqualTo(
                        "https://example.invalid/new,https://example.invalid/same,app://com.example.sketch/index.html,1");
    }
}

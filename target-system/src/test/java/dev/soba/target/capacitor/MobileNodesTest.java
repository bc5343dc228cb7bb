package dev.soba.target.capacitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.testing.Chromium;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.MobileSite;
import dev.soba.target.testing.Probe;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The mobile nodes in Chromium: in a mobile export on the real plugins' web code, and in a web export on the browser's own. */
class MobileNodesTest extends InBrowser {
    /** A headless browser has no share sheet, motor or notification centre. */
    private static final String RECORDERS = """
            window.done = [];
            navigator.share = async ({text}) => { if (text === 'no') throw new DOMException('', 'AbortError'); done.push(text) };
            navigator.vibrate = pattern => done.push(pattern.join());
            window.Notification = class extends EventTarget {
              static permission = 'granted';
              static requestPermission = async () => 'granted';
              constructor(title, {tag}) { super(); this.tag = tag; done.push(title); window.notification = this }
              click() { this.onclick?.(); this.dispatchEvent(new Event('click')) }
              close() { done.push('closed') }
            }""";

    /** Stands where a phone puts the native side of two plugins that have none on the web. */
    private static final String NATIVE_SIDE = """
            window.androidBridge = {};
            window.calls = []; window.listeners = {};
            const header = (name, ...methods) => ({name, methods: [{name: 'addListener', rtype: 'callback'}, ...methods.map(name => ({name, rtype: 'promise'}))]});
            window.Capacitor = {
              PluginHeaders: [header('App', 'minimizeApp'), header('SystemBars', 'setStyle'), header('PushNotifications', 'requestPermissions', 'register')],
              nativeCallback: (plugin, method, {eventName}, listener) => { listeners[eventName] = listener },
              nativePromise: async (plugin, method, options) => { calls.push(method + (options?.style ?? '')); return {receive: 'granted'} },
            }""";

    @TempDir
    Path out;

    private Probe open(Target target, Project project) throws IOException, InterruptedException {
        chromium.profile().addInitScript(RECORDERS);
        Bundle site = target == Target.WEB
                ? new WebExporter(Chromium.BUNDLER).bundle(project, new ProjectAssets(folder))
                : MobileSite.of(new MobileExporter(Chromium.BUNDLER).bundle(project, new ProjectAssets(folder)), out);
        assertThat(site.problems())
                .allMatch(problem -> !problem.isError() && problem.message().startsWith("On the web"));
        page = chromium.open(site);
        assertThat(page.evaluate("'Capacitor' in window")).isEqualTo(target == Target.CAPACITOR);
        return new Probe(page);
    }

    @ParameterizedTest
    @EnumSource(names = {"WEB", "CAPACITOR"})
    void filesAndPreferencesOutlastARestart(Target target) throws IOException, InterruptedException {
        Probe probe = open(
                target,
                Probe.project(
                        """
                {id: 'write', type: 'capacitor.Filesystem', parameters: {path: 'a/b/ö.txt', content: 'Grüße'}},
                {id: 'read', type: 'capacitor.Filesystem', parameters: {path: 'a/b/ö.txt'}},
                {id: 'list', type: 'capacitor.Filesystem', parameters: {path: 'a'}},
                {id: 'cached', type: 'capacitor.Filesystem', parameters: {path: 'a/b/ö.txt', folder: 'cache'}},
                {id: 'escape', type: 'capacitor.Filesystem', parameters: {path: '../x'}},
                {id: 'kept', type: 'capacitor.Preferences', parameters: {key: 'k', defaultValue: 'none'}}""",
                        "probe.out-append > write.append",
                        "probe.out-erase > write.delete",
                        "write.saved > probe.in-saved",
                        "write.deleted > probe.in-deleted",
                        "read.content > probe.in-text",
                        "read.found > probe.in-found",
                        "cached.found > probe.in-cached",
                        "list.entries > probe.in-entries",
                        "escape.found > probe.in-never",
                        "escape.error > probe.in-error",
                        "probe.out-value > kept.value",
                        "probe.out-append > kept.set",
                        "probe.out-erase > kept.remove",
                        "kept.value > probe.in-kept"));
        probe.await("found", "false");
        probe.await("kept", "'none'");
        probe.await("error", "\"“../x” leads out of the app's folder.\"");

        probe.send("value", "{cups: 0}");
        probe.signal("append");
        probe.signal("append");
        page.waitForFunction("heard.saved?.filter(Boolean).length === 2");
        page.reload();
        probe.await("text", "'GrüßeGrüße'");
        probe.await("cached", "false");
        page.waitForFunction(
                "heard.kept?.at(-1)?.cups === 0 && heard.entries?.at(-1)?.map(entry => entry.path + entry.isFolder).join() === 'a/btrue'");

        probe.signal("erase");
        probe.awaitSignal("deleted");
        page.reload();
        probe.await("found", "false");
        probe.await("kept", "'none'");
    }

    @ParameterizedTest
    @EnumSource(names = {"WEB", "CAPACITOR"})
    void sensorsFollowTheDevice(Target target) throws IOException, InterruptedException {
        Probe probe = open(
                target,
                Probe.project(
                        """
                {id: 'place', type: 'capacitor.Geolocation'}, {id: 'net', type: 'capacitor.Network'}, {id: 'device', type: 'capacitor.Device'},
                {id: 'buzz', type: 'capacitor.Haptics', parameters: {feel: 'vibrate', duration: 120}}""",
                        "probe.out-get > place.get",
                        "probe.out-watch > place.startWatching",
                        "place.latitude > probe.in-latitude",
                        "place.failed > probe.in-refused",
                        "net.connectionType > probe.in-type",
                        "net.connected > probe.in-online",
                        "net.wentOffline > buzz.play",
                        "device.platform > probe.in-platform",
                        "device.safeTop > probe.in-top"));
        probe.await("platform", "'web'");
        probe.await("top", "0");
        page.evaluate("document.documentElement.style.setProperty('--safe-area-inset-top', '31px')");
        probe.await("top", "31");

        chromium.profile().grantPermissions(List.of());
        probe.signal("get");
        probe.awaitSignal("refused");
        chromium.profile().grantPermissions(List.of("geolocation"));
        chromium.profile().setGeolocation(new com.microsoft.playwright.options.Geolocation(35.5, 139));
        probe.signal("get");
        probe.await("latitude", "35.5");
        probe.signal("watch");
        chromium.profile().setGeolocation(new com.microsoft.playwright.options.Geolocation(-12, 139));
        probe.await("latitude", "-12");

        probe.await("online", "true");
        chromium.profile().setOffline(true);
        probe.await("type", "'none'");
        page.waitForFunction("done.join() === '120'");
    }

    @ParameterizedTest
    @EnumSource(names = {"WEB", "CAPACITOR"})
    void photosFilesSharingAndNotificationsInvolveTheUser(Target target) throws IOException, InterruptedException {
        Probe probe = open(
                target,
                Probe.project(
                        """
                {id: 'root', type: 'Group', children: [
                  {id: 'take', type: 'Text', parameters: {text: 'Take'}}, {id: 'pick', type: 'Text', parameters: {text: 'Pick'}}, {id: 'image', type: 'Image'}]},
                {id: 'camera', type: 'capacitor.Camera'}, {id: 'picker', type: 'capacitor.FilePicker', parameters: {acceptedFileTypes: '*.PDF'}},
                {id: 'share', type: 'capacitor.Share'}, {id: 'note', type: 'capacitor.LocalNotification', parameters: {title: 'Tea', delaySeconds: 0.01}}""",
                        "take.onClick > camera.take",
                        "camera.url > image.src",
                        "camera.file > probe.in-photo",
                        "pick.onClick > picker.open",
                        "picker.name > probe.in-name",
                        "picker.file > probe.in-file",
                        "probe.out-text > share.text",
                        "probe.out-share > share.share",
                        "share.cancelled > probe.in-cancelled",
                        "share.shared > note.show",
                        "note.clicked > note.clear"));

        page.waitForFileChooser(() -> page.getByText("Take").click())
                .setFiles(new FilePayload(
                        "a.png", "image/png", AppIcon.plain(24, 0).bytes()));
        page.waitForFunction(
                "document.querySelector('img').naturalWidth === 24 && heard.photo[0].type === 'image/png'");
        var chooser = page.waitForFileChooser(() -> page.getByText("Pick").click());
        assertThat(chooser.element().getAttribute("accept")).contains("pdf");
        chooser.setFiles(new FilePayload("b.pdf", "application/pdf", "%PDF".getBytes(UTF_8)));
        probe.await("name", "'b.pdf'");
        assertThat(page.evaluate("heard.file[0].text()")).isEqualTo("%PDF");

        probe.send("text", "'no'");
        probe.signal("share");
        probe.awaitSignal("cancelled");
        probe.send("text", "'yes'");
        probe.signal("share");
        page.waitForFunction("done.join() === 'yes,Tea'");
        page.evaluate("notification.click()");
        page.waitForFunction("done.at(-1) === 'closed'");
    }

    @Test
    void pushMessagesReachTheGraph() throws IOException, InterruptedException {
        chromium.profile().addInitScript(NATIVE_SIDE);
        Probe probe = open(
                Target.CAPACITOR,
                Probe.project(
                        "{id: 'push', type: 'capacitor.PushNotifications'}",
                        "probe.out-register > push.register",
                        "push.token > probe.in-token",
                        "push.message > probe.in-message",
                        "push.clicked > probe.in-clicked"));

        probe.signal("register");
        page.waitForFunction("calls.join() === 'setStyleLIGHT,requestPermissions,register'");
        page.evaluate(
                "listeners.registration({value: 'T'}); listeners.pushNotificationActionPerformed({notification: {body: 'Hi'}})");
        probe.await("token", "'T'");
        probe.await("message", "'Hi'");
        probe.awaitSignal("clicked");
    }

    @Test
    void theAppKeepsClearOfTheBarsAndBackUndoesOneStepAtATime() throws IOException, InterruptedException {
        chromium.profile().addInitScript(NATIVE_SIDE);
        open(Target.CAPACITOR, Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'root', type: 'Group', parameters: {cssClassName: 'root', backgroundColor: '#123'}, children: [
                      {id: 'stack', type: 'Page Stack', parameters: {startPage: 'l', 'pageComp-l': '/List', 'pageComp-d': '/Detail',
                        pages: [{id: 'd', label: 'Detail'}, {id: 'l', label: 'List'}]}}]}]},
                  '/List': {nodes: [{id: 'open', type: 'Text', parameters: {cssClassName: 'list'}}, {id: 'push', type: 'PageStackNavigate', parameters: {target: 'd', transition: 'None'}}],
                    wires: ['open.onClick > push.navigate']},
                  '/Detail': {nodes: [{id: 'ask', type: 'Text', parameters: {cssClassName: 'detail'}}, {id: 'show', type: 'NavigationShowPopup', parameters: {target: '/Popup'}}],
                    wires: ['ask.onClick > show.show']},
                  '/Popup': {nodes: [{id: 'box', type: 'Group', parameters: {cssClassName: 'popup'}}]}}}"""));
        page.evaluate(
                "document.documentElement.style.cssText = '--safe-area-inset-top: 40px; --safe-area-inset-left: 10px'; history.pushState(null, '', '#/on')");
        page.click(".list");
        page.click(".detail");
        assertThat(boxOf(".root")).isEqualTo(boxOf(".popup")).containsExactly(10L, 40L, 990L, 560L);

        page.evaluate("listeners.backButton({canGoBack: true})");
        expect(".popup").hasCount(0);
        expect(".detail").isVisible();
        page.evaluate("listeners.backButton({canGoBack: true})");
        expect(".list").isVisible();
        page.evaluate("listeners.backButton({canGoBack: true})");
        page.waitForFunction("!location.hash");
        page.evaluate("listeners.backButton({canGoBack: false})");
        page.waitForFunction("calls.join() === 'setStyleDARK,minimizeApp'");
    }
}

package dev.soba.extension;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One export with every extension node. Its worker is stopped before each message and event. */
class NodesInChromiumTest {
    /**
     * Headless Chromium has no menus or notifications to click, so this dispatches those events inside the real worker,
     * as it wakes. It also makes storage slow, and tells one life of the worker from the next.
     */
    private static final String PRELUDE = """
            {const life = Math.random(), {session} = chrome.storage, get = session.get.bind(session);
            session.get = key => new Promise(resume => setTimeout(resume, 40)).then(() => get(key));
            chrome.runtime.onMessage.addListener(({action, data}, _, reply) => {
              if (action === 'dispatch') chrome[data[0]][data[1]].dispatch(...data.slice(2));
              if (action === 'dispatch' || action === 'life') reply(life);
            })}
            """;

    private static final String ASK = "([action, data]) => chrome.runtime.sendMessage({action, data})";

    private static HttpServer site;
    private static LoadedExtension extension;
    private static Page popup;

    @BeforeAll
    static void load(@TempDir Path folder, @TempDir Path scratch) throws IOException {
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write("<title>Tea</title><h1>Sencha</h1>".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        site.start();
        Bundle bundle = blueprint().bundle(Browser.CHROME, folder);
        assertThat(bundle.problems()).isEmpty();
        Map<String, Content> files = new TreeMap<>(bundle.files());
        files.put(
                "soba-worker.js",
                Content.of(PRELUDE + files.get("soba-worker.js").text()));
        BundleWriter.write(new Bundle(files, List.of()), scratch.resolve("all.zip"), folder);
        extension = new LoadedExtension(scratch.resolve("all.zip"), scratch);
        popup = extension.openPopup();
        popup.setDefaultTimeout(10_000);
        popup.waitForFunction("() => chrome.runtime.sendMessage({action: 'life'}).catch(() => false)");
        awaitAnswer("menuMade", "1 ");
    }

    @AfterAll
    static void close() {
        extension.close();
        site.stop(0);
    }

    private static Blueprint blueprint() {
        Blueprint all = new Blueprint()
                .settings(
                        "hostPermissions: ['http://127.0.0.1/*'], contentScripts: [{component: '/Site', matches: ['http://127.0.0.1/*']}]");
        all.node(
                        "button",
                        "net.noodl.controls.button",
                        "label: 'Ask'",
                        "button.onClick > send.send",
                        "send.response > button.label")
                .node("send", "extension.SendMessage", "action: 'count'");
        all.in("/Options")
                .node("list", "For Each", "template: '/Row'", "tabs.tabs > list.items")
                .node("tabs", "extension.QueryTabs", "url: 'http://127.0.0.1/listed'");
        call(all, "allowed", "RequestPermissions", "permissions: 'bookmarks'", "check", "checked", "granted");
        call(all, "request", "RequestPermissions", "permissions: ['alarms']", "request", "requestGranted", "granted");
        all.in("/Row").node("text", "Text", "", "in.title > text.text");
        all.in("/Site");
        call(all, "dom", "PageDOM", "", "query", "success", "value", "selector");
        all.in("/Injected")
                .node("mark", "extension.PageDOM", "selector: 'h1', action: 'set', value: 'Injected'")
                .node("go", "Boolean", "value: true", "go.savedValue > mark.query");
        addCalls(all.in("/Worker"));
        addEvents(all);
        addState(all);
        return all;
    }

    private static void addCalls(Blueprint worker) {
        call(worker, "set", "StorageSet", "key: 'tea', storageArea: 'sync'", "set", "saved", "", "value");
        call(
                worker,
                "get",
                "StorageGet",
                "storageArea: 'sync', defaultValue: 'none'",
                "get",
                "fetched",
                "value",
                "key");
        call(worker, "active", "GetActiveTab", "", "get", "fetched", "url");
        call(worker, "create", "CreateTab", "", "create", "created", "tabId", "url");
        call(worker, "pin", "UpdateTab", "pinned: true", "update", "updated", "", "tabId");
        call(worker, "pinned", "QueryTabs", "pinned: true", "query", "fetched", "count");
        call(worker, "close", "CloseTab", "", "close", "closed", "", "tabId");
        call(worker, "script", "InjectScript", "scriptId: '/Injected'", "inject", "injected", "");
        call(worker, "css", "InjectCSS", "css: 'h1 {color: rgb(1, 2, 3)}'", "inject", "injected", "");
        call(
                worker,
                "relay",
                "SendMessage",
                "target: 'content', action: 'dom'",
                "send",
                "responded",
                "response",
                "data");
        call(worker, "badge", "Badge", "backgroundColor: '#ff0000'", "update", "updated", "", "text");
        call(
                worker,
                "notify",
                "Notification",
                "title: 'Tea', message: 'Ready', buttons: '[\"Drink\"]'",
                "show",
                "shown",
                "notificationId");
        call(worker, "alarm", "Alarm", "name: 'steep'", "create", "created", "alarmName", "delayMinutes");
    }

    private static void addEvents(Blueprint worker) {
        worker.node("watch", "extension.StorageWatch", "key: 'watched'")
                .node("tabs", "extension.TabEvents", "")
                .node(
                        "child",
                        "extension.ContextMenu",
                        "id: 'mark', title: 'Mark', parentId: 'Tools', contexts: 'selection'")
                .node("parent", "extension.ContextMenu", "title: 'Tools', contexts: 'all'")
                .node("hourly", "extension.Alarm", "name: 'hourly', periodMinutes: 60");
        tally(worker, "watched", "watch.changed", "watch.newValue");
        tally(worker, "removed", "tabs.onRemoved", "tabs.removedTabId");
        tally(worker, "menuMade", "child.created", "child.error");
        tally(worker, "menuClicked", "child.clicked", "child.selectionText");
        tally(worker, "rang", "alarmNode.fired", "alarmNode.alarmName");
        tally(worker, "pressed", "notifyNode.buttonClicked", "notifyNode.buttonIndex");
    }

    private static void addState(Blueprint worker) {
        worker.node("counter", "Counter", "startValue: 10")
                .on(
                        "count",
                        "count.received > counter.increase",
                        "counter.currentCount > count.responseData",
                        "count.received > count.respond");
        worker.on(
                        "change",
                        "change.received > change.respond",
                        "change.data > word.value",
                        "change.data > assign.value")
                .node("switch", "Switch", "", "change.received > switch.flip", "switch.state > state.switch")
                .node(
                        "states",
                        "States",
                        "states: 'a,b,c'",
                        "change.received > states.toggle",
                        "states.currentState > state.states")
                .node("word", "String", "", "change.received > word.saveValue", "word.savedValue > state.word")
                .node("assign", "Set Variable", "name: 'drink'", "change.received > assign.do")
                .node("variable", "Variable2", "name: 'drink', value: 'water'", "variable.value > state.variable")
                .node(
                        "object",
                        "Model2",
                        "modelId: 'cup', properties: 'sips', 'prop-sips': 0",
                        "object.prop-sips > state.object")
                .node("array", "Collection2", "collectionId: 'cups'", "array.count > state.array")
                .node("own", "net.noodl.ComponentObject", "properties: 'last'", "own.value-last > state.own")
                .node(
                        "boot",
                        "JavaScriptFunction",
                        "functionScript: 'chrome.storage.local.set({[`boot${Math.random()}`]: 1}); Outputs.Done()'")
                .node("boots", "Counter", "", "boot.out-Done > boots.increase", "boots.currentCount > state.boots")
                .node(
                        "state",
                        "String Format",
                        "format: '{switch} {states} {word} {variable} {object} {array} {own} {boots}'")
                .on("report", "report.received > report.respond", "state.formatted > report.responseData")
                .node(
                        "write",
                        "JavaScriptFunction",
                        "functionScript: 'Noodl.Objects.cup.sips++; Noodl.Arrays.cups.add({}); Component.Object.last = Inputs.word'",
                        "change.received > write.run",
                        "change.data > write.in-word");
    }

    /** A message that makes a node act, and is answered with one of its outputs or with its error. */
    private static void call(
            Blueprint project,
            String action,
            String type,
            String parameters,
            String signal,
            String done,
            String output,
            String... dataPort) {
        List<String> wires = new ArrayList<>(List.of(
                "@.received > #." + signal,
                "#." + done + " > @.respond",
                "#.failed > @.respond",
                "#.error > @.responseData"));
        Stream.of(output).filter(port -> !port.isEmpty()).forEach(port -> wires.add("#." + port + " > @.responseData"));
        Stream.of(dataPort).forEach(port -> wires.add("@.data > #." + port));
        project.node(action + "Node", "extension." + type, parameters)
                .on(
                        action,
                        wires.stream()
                                .map(wire -> wire.replace("@", action).replace("#", action + "Node"))
                                .toArray(String[]::new));
    }

    /** A message that is answered with how often a signal has fired, and with an output. */
    private static void tally(Blueprint project, String action, String signal, String output) {
        project.node(action + "Count", "Counter", "", signal + " > " + action + "Count.increase")
                .node(
                        action + "Text",
                        "String Format",
                        "format: '{n} {value}'",
                        action + "Count.currentCount > " + action + "Text.n",
                        output + " > " + action + "Text.value")
                .on(
                        action,
                        action + ".received > " + action + ".respond",
                        action + "Text.formatted > " + action + ".responseData");
    }

    @Test
    void aCounterAskedFromThePopupKeepsCountingAcrossSleep() {
        assertThat(ask("life", "")).isNotEqualTo(ask("life", ""));
        popup.bringToFront();
        for (String count : List.of("11", "12", "13")) {
            extension.putWorkerToSleep();
            popup.locator("button").click();
            assertThat(popup.locator("button")).hasText(count);
        }
        extension.putWorkerToSleep();
        assertThat(popup.evaluate("Promise.all([1, 2, 3].map(() => chrome.runtime.sendMessage({action: 'count'})))"))
                .isEqualTo(List.of(14, 15, 16));
    }

    @Test
    void everyKindOfStateComesBackAndStartingUpHappensOnce() {
        Object due = popup.evaluate("chrome.alarms.get('hourly').then(alarm => alarm.scheduledTime)");
        ask("change", "mate");
        assertThat(ask("report", "")).isEqualTo("true b mate mate 1 1 mate 1");
        ask("change", "chai");
        assertThat(ask("report", "")).isEqualTo("false c chai chai 2 2 chai 1");

        assertThat(ask("menuMade", "")).isEqualTo("1 ");
        assertThat(popup.evaluate("chrome.alarms.get('hourly').then(alarm => alarm.scheduledTime)"))
                .isEqualTo(due);
        assertThat(
                        popup.evaluate(
                                "chrome.storage.local.get().then(all => Object.keys(all).filter(key => /^boot/.test(key)).length)"))
                .isEqualTo(1);
    }

    @Test
    void storageKeepsTellsAndRefuses() {
        assertThat(ask("get", "tea")).isEqualTo("none");
        ask("set", false);
        assertThat(ask("get", "tea")).isEqualTo(false);
        assertThat(ask("set", "x".repeat(9000))).asString().containsIgnoringCase("quota");

        extension.putWorkerToSleep();
        popup.evaluate("chrome.storage.local.set({other: 1, watched: 'oolong'})");
        awaitAnswer("watched", "1 oolong");
    }

    @Test
    void tabsOpenChangeAndClose() {
        Object tab = ask("create", addressOf("tab"));
        awaitAnswer("active", addressOf("tab"));
        ask("pin", tab);
        assertThat(ask("pinned", "")).isEqualTo(1);
        ask("close", tab);
        awaitAnswer("removed", "1 " + tab);
        assertThat(ask("close", tab)).isEqualTo("No tab with id: " + tab + ".");
    }

    @Test
    void theOptionsPageListsTabsAndAsksForPermissions() {
        extension.visit(addressOf("listed"));
        Page options = extension.visit("options.html");

        assertThat(options.getByText("Tea")).hasCount(1);
        assertThat(ask("allowed", "")).isEqualTo(false);
        // Nobody can answer a prompt here, so this asks for a permission that needs none. Evaluating is the gesture.
        options.evaluate("0");
        assertThat(ask("request", "")).isEqualTo(true);
    }

    @Test
    void sitesAreReadStyledAndInjected() {
        Page page = extension.visit(addressOf("page"));
        page.bringToFront();
        popup.waitForCondition(() -> "Sencha".equals(ask("relay", "h1")));
        assertThat(ask("relay", "h1[")).asString().contains("not a valid selector");

        ask("css", "");
        ask("script", "");
        assertThat(page.locator("h1")).hasText("Injected");
        assertThat(page.locator("h1")).hasCSS("color", "rgb(1, 2, 3)");
    }

    @Test
    void theBadgeMenusNotificationsAndAlarmsWork() {
        ask("badge", 0);
        assertThat(popup.evaluate("chrome.action.getBadgeText({})")).isEqualTo("0");

        ask("dispatch", List.of("contextMenus", "onClicked", Map.of("menuItemId", "mark", "selectionText", "leaf")));
        awaitAnswer("menuClicked", "1 leaf");

        Object notification = ask("notify", "");
        ask("dispatch", List.of("notifications", "onButtonClicked", notification, 0));
        awaitAnswer("pressed", "1 0");

        assertThat(ask("alarm", 0.01)).isEqualTo("steep");
        extension.putWorkerToSleep();
        popup.waitForCondition(() -> popup.evaluate("chrome.alarms.get('steep')") == null);
        awaitAnswer("rang", "1 steep");
    }

    private static Object ask(String action, Object data) {
        extension.putWorkerToSleep();
        return popup.evaluate(ASK, List.of(action, data));
    }

    /** Leaves the worker awake, since it may be handling the event that is waited for. */
    private static void awaitAnswer(String action, String expected) {
        popup.waitForCondition(() -> expected.equals(popup.evaluate(ASK, List.of(action, ""))));
    }

    private static String addressOf(String page) {
        return "http://127.0.0.1:" + site.getAddress().getPort() + "/" + page;
    }
}

package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.soba.core.testing.Sketch;
import dev.soba.core.testing.Thorough;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

@Thorough
class PageChangeTest extends InBrowser {
    private static final String PAGE = """
            {nodes: [{id: 'page', type: 'Page', parameters: {keywords: 'a, b', canonicalUrl: 'https://example.org/%1$s'}, children: [
                {id: 'name', type: 'Text', parameters: {cssClassName: '%1$s'}, breakpointParameters: {phone: {fontSize: 9}}, stateParameters: {hover: {opacity: 0.5}}},
                {id: 'box', type: 'Group', parameters: {sizeMode: 'contentSize'}, children: [
                  {id: 'rows', type: 'For Each', parameters: {template: '/Row'}}, {id: 'pick', type: 'net.noodl.controls.options'}]},
                {id: 'button', type: 'net.noodl.controls.button'}]},
              {id: 'inputs', type: 'PageInputs', parameters: {queryParams: 'who'}},
              {id: 'list', type: 'Collection2', parameters: {collectionId: 'list'}},
              {id: 'size', type: 'Variable2', parameters: {name: 'size'}}, {id: 'count', type: 'Counter'},
              {id: 'css', type: 'CSS Definition', parameters: {style: '.%1$s {color: red}'}},
              {id: 'go', type: 'RouterNavigate', parameters: {target: '/%2$s'}}],
             wires: ['button.onClick > go.navigate', 'inputs.pm-who > name.text', 'list.items > rows.items', 'list.items > pick.items',
               'size.value > name.fontSize', 'box.boundingWidth > count.startValue', 'box.focused > count.increase']}""";

    private Probe openPages(String... wires) throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'router', type: 'Router', parameters: {name: 'Main', pages: {routes: ['/One', '/Two'], startPage: '/One'}}},
                      {id: 'path', type: 'PageStackNavigateToPath', parameters: {path: '/{page}', queryNames: 'who', 'p-page': 'two', 'q-who': 'A & B'}},
                      {id: 'fill', type: 'JavaScriptFunction', parameters: {functionScript: 'Noodl.Arrays.list = [{Label: 1}, {Label: 2}]'}}, %s],
                    wires: [%s]},
                  '/One': %s, '/Two': %s,
                  '/Row': {nodes: [{id: 'text', type: 'Text'}], wires: ['in.Label > text.text']}}}""".formatted(
                        Probe.node(wires),
                        wires.length == 0 ? "" : "'" + String.join("','", wires) + "'",
                        PAGE.formatted("one", "Two"),
                        PAGE.formatted("two", "One"))));
        return new Probe(page);
    }

    @Test
    void aPathLeadsToItsPageWithItsQueryAndItsTags() throws IOException {
        Probe probe = openPages("probe.out-go > path.navigate");

        probe.signal("go");

        expect(".two").hasText("A & B");
        assertThat(page.url()).endsWith("?who=A%20%26%20B#/two");
        expect("link[rel=canonical]").hasAttribute("href", "https://example.org/two");
        expect("meta[name=keywords]").hasAttribute("content", "a, b");
    }

    @Test
    void aRouterSaysWhileItChangesPages() throws IOException {
        Probe probe = openPages("router.isTransitioning > probe.in-busy");

        page.click("button");

        expect(".two").isVisible();
        probe.await("busy", "false");
        assertThat(probe.history("busy")).containsExactly(false, true, false);
    }

    @Test
    void aThousandPageChangesLeaveNoNodesOrListenersBehind() throws IOException {
        openPages();
        changePages(10);
        List<Integer> before = census();

        changePages(1000);

        assertThat(census()).isEqualTo(before);
    }

    /** A click anywhere runs the app at once, so the changes need not wait for frames. */
    private void changePages(int count) {
        page.evaluate("""
                async (count) => {
                  for (let turn = 0; turn < count; turn++) {
                    const button = document.querySelector('button');
                    const changed = new Promise((resolve) => { history.pushState = resolve });
                    button.click();
                    await changed;
                    button.dispatchEvent(new Event('pointerup'));
                  }
                  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
                }""", count);
    }

    /** The DOM nodes, the DOM listeners and the graph nodes that outlive a garbage collection. */
    private List<Integer> census() {
        CDPSession session = page.context().newCDPSession(page);
        session.send("HeapProfiler.collectGarbage");
        JsonObject counters = session.send("Memory.getDOMCounters");
        JsonObject root = call(session, "Runtime.evaluate", "expression", "Object.prototype");
        JsonObject objects = call(session, "Runtime.queryObjects", "prototypeObjectId", idOf(root, "result"));
        JsonObject graphNodes = call(
                session,
                "Runtime.callFunctionOn",
                "objectId",
                idOf(objects, "objects"),
                "functionDeclaration",
                "function () { return this.filter((it) => Object.hasOwn(it, 'disposed')).length }");
        session.detach();
        int running = graphNodes.getAsJsonObject("result").get("value").getAsInt();
        assertThat(running).isPositive();
        return List.of(
                counters.get("nodes").getAsInt(),
                counters.get("jsEventListeners").getAsInt(),
                running);
    }

    private static JsonObject call(CDPSession session, String method, String... namesAndValues) {
        JsonObject arguments = new JsonObject();
        for (int index = 0; index < namesAndValues.length; index += 2) {
            arguments.addProperty(namesAndValues[index], namesAndValues[index + 1]);
        }
        return session.send(method, arguments);
    }

    private static String idOf(JsonObject reply, String key) {
        return reply.getAsJsonObject(key).get("objectId").getAsString();
    }
}

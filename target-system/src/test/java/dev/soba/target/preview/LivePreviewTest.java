package dev.soba.target.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.soba.core.edit.AddNodes;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.Reparent;
import dev.soba.core.edit.Slot;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LivePreviewTest extends InBrowser {
    private static final String LOGIC = """
            {id: 'count', type: 'Counter'},
            {id: 'script', type: 'JavaScriptFunction', parameters: {functionScript: "Outputs.text = 'n=' + Inputs.n"}}""";
    private static final String BUTTON = "{id: 'button', type: 'net.noodl.controls.button'}";
    private static final Project APP = Sketch.main(
            "{id: 'root', type: 'Group', parameters: {cssClassName: 'root'}, children: [" + BUTTON + "]}, " + LOGIC,
            "button.onClick > count.increase",
            "count.currentCount > script.in-n",
            "script.out-text > button.label");

    private final BlockingQueue<List<ScriptError>> reports = new LinkedBlockingQueue<>();
    private final BlockingQueue<WireWatch.Report> wireReports = new LinkedBlockingQueue<>();
    private PreviewServer server;

    @BeforeEach
    void countToOne() throws IOException {
        server = PreviewServer.start(Sketch.CATALOGUE, folder, new PreviewListener() {
            @Override
            public void errorsChanged(List<ScriptError> errors) {
                reports.add(errors);
            }

            @Override
            public void wiresReported(WireWatch.Report report) {
                wireReports.add(report);
            }
        });
        server.show(APP);
        page = chromium.open(server.url());
        page.click("button");
        expect("button").hasText("n=1");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void parametersAndScriptsChangeInEveryPageAndStateIsKept() {
        Page second = chromium.open(server.url());
        Project red = Sketch.withParameter(APP, "button", "backgroundColor", "#ff0000");

        server.show(Sketch.withParameter(red, "script", "functionScript", "Outputs.text = 'is ' + Inputs.n"));
        expect("button").hasText("is 1");
        expect("button").hasCSS("background-color", "rgb(255, 0, 0)");
        expect(second, "button").hasText("is 0");

        server.show(APP);
        expect("button").hasText("n=1");
        expect("button").hasCSS("background-color", "rgb(0, 0, 0)");
    }

    @Test
    void afterManySmallEditsThePageIsTheOneThatAFreshStartGives() {
        Project project = APP;
        for (int step = 0; step < 12; step++) {
            String id = "text" + step;
            Graph added = Graph.of(
                    List.of(
                            Node.of(id, "Text"),
                            Node.of("words" + step, "String").withParameter("value", "step " + step)),
                    List.of(new Connection("words" + step, "savedValue", id, "text")));
            project = Batch.of(
                            "Edit",
                            new AddNodes("/Main", added),
                            new Reparent("/Main", Set.of(id), new Slot("root", step % 3)),
                            new RemoveNodes(
                                    "/Main", Set.of(step % 4 == 3 ? "text" + (step - 2) : "words" + (step - 5))))
                    .applyTo(project);
            server.show(project);
            // Some versions overtake each other, and some do not.
            if (step % 3 != 1) {
                expect(".root").containsText("step " + step);
            }
        }

        Page fresh = chromium.open(server.url());
        fresh.click("button");
        expect(fresh, "button").hasText("n=1");
        assertThat(page.innerText(".root")).isEqualTo(fresh.innerText(".root"));
    }

    @Test
    @Timeout(60)
    void theEditorHearsWhatIsSentOnTheWiresThatItWatches() throws InterruptedException {
        WireWatch.Output count = new WireWatch.Output("count", "currentCount");
        WireWatch.Output click = new WireWatch.Output("button", "onClick");

        server.watch(new WireWatch("/Main", Set.of(count), true));
        assertThat(wireReports.take().readings()).containsExactly(new WireWatch.Reading(count, "1", 1));

        page.click("button");
        WireWatch.Report report = wireReports.take();
        assertThat(report.sent()).contains(click, count);
        assertThat(report.readings()).extracting(WireWatch.Reading::text).containsExactly("2");
        assertThat(new AppCompiler(Sketch.CATALOGUE).compile(APP).script()).doesNotContain("reportWires", ".soba/");
    }

    @Test
    void breakpointValuesChangeAndStateIsKept() {
        Fields tablet = Fields.EMPTY.with("tablet", Fields.EMPTY.with("marginTop", "7px"));

        server.show(APP.mapNodes(node -> node.withExtras(node.extras().with("breakpointParameters", tablet))));
        expect("button").hasCSS("margin-top", "7px");
        page.setViewportSize(1100, 600);

        expect("button").hasCSS("margin-top", "0px");
        expect("button").hasText("n=1");
    }

    @Test
    void theItemsOfADropdownFollowTheirScript() {
        Project one =
                Sketch.main("{id: 'pick', type: 'net.noodl.controls.options', parameters: {items: '[{Label: 1}]'}}");
        server.show(one);
        expect("option").hasCount(1);

        server.show(Sketch.withParameter(one, "pick", "items", "[{Label: 1}, {Label: 2}]"));

        expect("option").hasCount(2);
    }

    @Test
    void nodesWiresAndComponentsChangeAndStateIsKept() {
        server.show(Sketch.project("""
                {components: {
                  '/Main': {nodes: [
                    {id: 'root', type: 'Group', parameters: {cssClassName: 'root'}, children: [{id: 'card', type: '/Card', children: [%s]}]}, %s],
                    wires: ['button.onClick > count.decrease', 'count.currentCount > card.title']},
                  '/Card': {nodes: [{id: 'box', type: 'Group', children: [{id: 'title', type: 'Text'}, {id: 'slot', type: 'Component Children'}]}],
                    wires: ['in.title > title.text']}}}""".formatted(BUTTON, LOGIC)));
        expect(".root").hasText("1Label");
        page.click("button");
        page.click("button");
        expect(".root").hasText("-1Label");

        server.show(APP);
        expect(".root").hasText("n=-1");
        page.click("button");
        expect(".root").hasText("n=0");
    }

    @Test
    void aChangedVariantRestylesItsNodes() {
        Fields variant = Fields.EMPTY
                .with("typename", "net.noodl.controls.button")
                .with("parameters", Fields.EMPTY.with("color", "#00ff00"));

        server.show(APP.withExtras(APP.extras().with("variants", Json.array(List.of(variant.toJson())))));

        expect("button").hasCSS("color", "rgb(0, 255, 0)");
        expect("button").hasText("n=1");
    }

    @Test
    void renamingThePageThatIsShownKeepsItOpen() {
        Project site = Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'router', type: 'Router', parameters: {pages: {routes: ['/Start', '/Count']}}}]},
                  '/Start': {nodes: [{id: 'start', type: 'Page'}]},
                  '/Count': {nodes: [{id: 'page', type: 'Page', children: [%s]}, {id: 'count', type: 'Counter'}],
                    wires: ['button.onClick > count.increase', 'count.currentCount > button.label']}}}""".formatted(BUTTON));
        page.evaluate("location.hash = '/count'");
        server.show(site);
        expect("button").hasText("0");
        page.click("button");

        server.show(Sketch.withParameter(site, "page", "title", "Tally"));

        page.waitForURL("**/#/tally");
        expect("button").hasText("1");
    }

    @Test
    void iconsNeedNoLigatures() {
        Fields home = Fields.EMPTY.with("class", "material-icons").with("code", "home");

        server.show(APP.mapNodes(
                node -> node.withParameter("useIcon", Json.of(true)).withParameter("iconIconSource", home.toJson())));

        expect(".material-icons").hasText(Character.toString(0xe88a));
    }

    @Test
    void reloadStartsAfresh() {
        server.reload();

        expect("button").hasText("n=0");
    }

    @Test
    void aScriptErrorStandsUntilTheScriptRunsWell() throws InterruptedException {
        server.show(
                Sketch.withParameter(APP, "script", "functionScript", "if (Inputs.n === 1) throw new Error('Odd')"));
        assertThat(nextReport()).containsExactly(new ScriptError("/Main", "script", "Error: Odd"));

        page.click("button");
        assertThat(nextReport()).isEmpty();
    }

    @Test
    void aScriptErrorGoesWithAnEditOrItsPage() throws InterruptedException {
        Project failing = Sketch.withParameter(APP, "script", "functionScript", "missing()");
        server.show(failing);
        assertThat(nextReport()).hasSize(1);
        server.show(Sketch.withParameter(APP, "script", "functionScript", "half written ("));
        assertThat(nextReport()).isEmpty();

        server.show(failing);
        assertThat(nextReport()).hasSize(1);
        page.close();
        assertThat(nextReport()).isEmpty();
    }

    private List<ScriptError> nextReport() throws InterruptedException {
        return reports.poll(20, TimeUnit.SECONDS);
    }
}

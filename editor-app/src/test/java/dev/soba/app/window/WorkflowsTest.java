package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.properties.code.SourceArea;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class WorkflowsTest extends WindowDriver {
    private static final String ORDER = "/#__cloud__/Order";
    private static final String PRICE = "/#__cloud__/Price";

    /** Without its script, the backend need not start a script engine, which takes seconds. */
    private void openTheShop(boolean withScript) throws IOException {
        try (InputStream stored = WorkflowsTest.class.getResourceAsStream("workflows.json")) {
            String project = new String(stored.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(
                    projects.resolve("project.json"),
                    withScript ? project : project.replace("functionScript", "unused"));
        }
        open(projects);
        // The app is started only once its workflows answer.
        awaitNode(".web-view");
    }

    @Test
    void aFailedRunIsOpenedPinnedReadAndMended() throws IOException, InterruptedException {
        openTheShop(true);
        press("#rail-history");
        awaitText(".empty-state .strong", "No runs yet");
        post("/functions/Order", "{'quantity':2}");
        assertThat(send("/functions/Order", "{'quantity':40,'customer':{'name':'Ada'}}")
                        .statusCode())
                .isEqualTo(400);

        clickOn(".run-row.is-danger");
        awaitText(".run-view > .error-box", "Only 10 in stock");
        press("Log (1)");
        awaitText(".log-line", "For {\"name\":\"Ada\"}");
        press("Pin to Canvas");
        awaitText(".step-position", "3 of 3 · Check stock");
        assertThat(onFx(() -> session().selection().component())).isEqualTo(PRICE);
        assertThat(textsOf(".step-callout .inputs .label"))
                .containsSubsequence("quantity", "40", "customer", "name", "\"Ada\"");

        press("#previous-step");
        awaitText(".step-callout .fired", "True");
        assertThat(onFx(() -> session().selection().component())).isEqualTo(ORDER);
        push(KeyCode.END);
        awaitText(".step-position", "3 of 3 · Check stock");
        interact(() -> session().open(ORDER));
        await(() -> lookup(".step-callout").tryQuery().isEmpty());
        clickOn(pointOf("price"));
        press("Show the 1 Step Inside");
        awaitText(".step-callout .error-box", "Only 10 in stock");

        interact(() -> {
            session()
                    .apply(new SetParameter(
                            PRICE,
                            "stock",
                            "functionScript",
                            Json.of("Inputs.customer; Outputs.total = Inputs.quantity * 2; Outputs.Done()")));
            lookup("Run Again with This Input").queryButton().fire();
        });
        awaitText(".run-outcome", "Succeeded");
        press("Data");
        assertThat(textsOf(".answer .label")).containsSubsequence("total", "80");
        press("Unpin");
        await(() -> !lookup(".timeline").query().isVisible());

        press(".all-runs");
        press(".show-figures");
        await(() -> lookup(".figures-row .label").tryQuery().isPresent());
        assertThat(textsOf(".figures-row .label")).startsWith("Order", "3", "33.3%");
        await(() -> lookup(".runs-chart .chart-bar.data0").queryAll().stream()
                .anyMatch(bar -> bar.getLayoutBounds().getWidth() > 3));
        press("Done");

        press("#filter-status");
        clickOn("Failed");
        await(() -> listed() == 1);
        press(".delete-runs");
        press("Delete Runs");
        press("Show All Runs");
        await(() -> listed() == 2);
        clickOn(".run-row");
        press(".delete-run");
        press("Delete Run");
        await(() -> listed() == 1);
    }

    @Test
    void aNewWorkflowRunsWithTestDataAndSurvivesARestart() throws IOException, InterruptedException, TimeoutException {
        openTheShop(false);
        press("#new-component");
        clickOn("Server Workflow");
        clickOn("Called by the App…");
        replaceText(".sheet-card .text-field", "Say hello");
        press("Create");
        awaitText(".trigger-address .fact .label", address() + "/functions/Say%20hello");

        press("Run Now…");
        SourceArea data = awaitNode("#test-data");
        assertThat(onFx(data::text)).contains("\"message\": \"\"");
        interact(() -> data.setText("{\"message\": \"Hi\"}"));
        press("Run");
        awaitText(
                ".sheet-card .error-text",
                "This trigger does not read “message”. It reads “params”, “userId”, “headers”.");
        interact(() -> data.setText("{\"params\": {\"message\": \"Hi\"}}"));
        press("Run");
        awaitText(".step-position", "2 steps");
        press("Data");
        assertThat(textsOf(".answer .label")).containsSubsequence("message", "\"Hi\"");

        press(".all-runs");
        press(".history-settings");
        replaceText("#history-days", "soon");
        press("Save");
        awaitText(".outcome", "Each limit of the history must be a whole number from 1 up.");
        replaceText("#history-days", "7");
        replaceText("#history-runs", "1");
        replaceText("#alert-email", "ada@example.com");
        press("Save");
        awaitText(".outcome", "Saved.");
        send("/functions/Order", "{'quantity':0}");
        press("Outbox");
        await(() -> lookup(".mail .label").queryAllAs(Labeled.class).stream()
                .anyMatch(label -> label.getText().contains("“Order” failed")));
        press("Stop");
        press("Done");
        press("Start Backend");
        awaitText(".run-row .cause", "Order at least one");
        assertThat(onFx(this::listed)).isEqualTo(1);
        awaitRefusalOf(0);
    }

    @Test
    void conditionsSchedulesAndSecretsAreSetInTheProperties()
            throws IOException, InterruptedException, TimeoutException {
        openTheShop(false);
        interact(() -> session().reveal(ORDER, "if"));
        press(".rule-source");
        await(() -> session()
                .ports()
                .portsOf(
                        session().component().orElseThrow(),
                        session().selectedNode().orElseThrow())
                .find(Plug.INPUT, "rule-value")
                .isPresent());
        interact(() -> session().apply(new SetParameter(ORDER, "if", "rule-value", Json.of(5))));
        awaitRefusalOf(3);

        interact(() -> session().reveal("/#__local__/Nightly", "schedule"));
        replaceText("#port-cron", "often");
        await(() -> lookup(".forecast .error-text").tryQuery().isPresent());
        replaceText("#port-cron", "0 9 * * 1");
        awaitText(".forecast .strong", "Every Monday at 09:00");
        press("#port-timezone");
        choose(".value-picker", "new york");
        await(() -> session()
                .selectedNode()
                .orElseThrow()
                .parameters()
                .text("timezone")
                .equals(Optional.of("America/New_York")));
        assertThat(textsOf(".next-run")).hasSize(4).allMatch(time -> time.matches("Mon .*, 09:00"));

        interact(() -> session().reveal("/#__local__/Payment", "key"));
        press("Set Value…");
        replaceText("#secret-value", "hunter22");
        press("Save");
        awaitText(".secret-state", "Has a value");
        assertThat(send("/webhooks/Payment", "{}").body()).contains("hunter22");
        assertThat(onFx(() -> window.workspace().orElseThrow().saveNow())).isTrue();
        assertThat(projects.resolve("project.json"))
                .content()
                .contains("New_York")
                .doesNotContain("hunter22");
    }

    private void awaitRefusalOf(int quantity) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> send("/functions/Order", "{'quantity':%d}".formatted(quantity))
                        .body()
                        .contains("Order at least one"));
    }

    private int listed() {
        return lookup(".run-list")
                .tryQuery()
                .map(list -> ((ListView<?>) list).getItems().size())
                .orElse(-1);
    }

    private List<String> textsOf(String query) {
        await(() -> lookup(query).tryQuery().isPresent());
        return onFx(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList());
    }
}

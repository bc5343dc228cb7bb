package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.Backend;
import dev.soba.backend.history.History;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.settings.HistorySettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest extends WithWorkflows {
    private void settle(HistorySettings history) {
        backend.data().settings().set(BackendSettings.DEFAULT.withHistory(history));
    }

    @AfterEach
    void restoreSettings() {
        settle(HistorySettings.DEFAULT);
        backend.workflows().history().delete(RunQuery.ALL);
    }

    private void checking(String name) {
        function(
                name,
                node("if", "Workflow IF", "") + ", " + node("stop", "Workflow Stop", "errorMessage: 'Empty'"),
                "req.pm-x > if.condition",
                "req.pm-x > if.data",
                "req.receive > if.run",
                "if.onTrue > res.send",
                "if.onFalse > stop.run");
    }

    @Test
    void showsWhichNodeFailedAndRunsItAgain() throws InterruptedException {
        checking("check");
        call("check", "1");
        anyone.with("Authorization", "Bearer mine")
                .post("/functions/check", "{x: 0}")
                .isRefused(400, "Empty");
        anyone.get("/api/_runs").isRefused(403, "admin key");

        List<String> failed =
                admin.get("/api/_runs", "workflow", "check", "status", "error").each("id");
        assertThat(failed).hasSize(1);
        JsonNode run = admin.get("/api/_runs/" + failed.get(0)).ok();
        assertThat(run.get("steps")
                        .valueStream()
                        .map(step -> step.get("nodeId").asText() + " "
                                + step.get("status").asText()))
                .containsExactly("req success", "if success", "stop error");
        assertThat(run.at("/steps/1/inputs")).isEqualTo(json("{condition: 0, data: 0}"));
        assertThat(run.at("/input/headers/authorization").asText()).isEqualTo("••••••");
        assertThat(admin.get("/api/_workflows")
                        .ok()
                        .at("/results/0/failureRate")
                        .asDouble())
                .isEqualTo(0.5);

        function("check", "", "req.pm-x > res.pm-y", "req.receive > res.send");
        admin.post("/api/_runs/" + failed.get(0) + "/again", "{}").ok();
        assertThat(awaitRuns("check", 3).answer()).isEqualTo(json("{result: {y: 0}}"));
        admin.delete("/api/_runs/" + failed.get(0)).ok();
        assertThat(runsOf("check")).hasSize(2);
    }

    @Test
    void cutsLargeValuesAndCanBeTurnedOff() throws InterruptedException {
        checking("large");
        call("large", "'" + "x".repeat(2_000_000) + "'");
        RunDetail run = awaitRuns("large", 1);
        assertThat(RunJson.write(run).toString()).hasSizeLessThan(500_000).contains("more characters");
        assertThatThrownBy(() -> backend.workflows().runAgain(run)).hasMessageContaining("only a part");
        settle(HistorySettings.DEFAULT.withCaptures(false));
        call("large", "1");
        assertThat(runsOf("large")).hasSize(1);
    }

    @Test
    void isCappedAndGivesTheDiskSpaceBack() throws IOException {
        checking("capped");
        History history = backend.workflows().history();
        IntStream.range(0, 40).forEach(count -> call("capped", "'" + "x".repeat(50_000) + "'"));
        long newest = runsOf("capped").get(0).id();
        history.prune();
        assertThat(Files.size(folder.resolve("history.db"))).isGreaterThan(5_000_000);

        settle(new HistorySettings(true, 30, 30, 256, "", ""));
        history.prune();
        assertThat(runsOf("capped"))
                .hasSize(30)
                .first()
                .extracting(RunSummary::id)
                .isEqualTo(newest);
        settle(new HistorySettings(true, 30, 30, 1, "", ""));
        history.prune();
        assertThat(runsOf("capped")).isNotEmpty();
        assertThat(Files.size(folder.resolve("history.db")) + Files.size(folder.resolve("history.db-wal")))
                .isLessThan(1_100_000);
        clock.advance(Duration.ofDays(31));
        history.prune();
        assertThat(runsOf("capped")).isEmpty();
    }

    @Test
    void aRunThatACrashCutsOffShowsAsInterrupted(@TempDir Path copy) throws Exception {
        workflow(
                "long",
                node("go", "noodl.trigger.manual", "") + ", "
                        + node("wait", "Workflow Wait", "duration: 1, unit: 'hours'"),
                "go.triggered > wait.run");
        admin.post("/api/_workflows/run", "{workflow: 'long'}").ok();
        await(() -> runsOf("long").stream()
                .filter(run -> run.status() == RunStatus.RUNNING)
                .findAny());
        // The files as a crash would leave them.
        for (String name : List.of("history.db", "history.db-wal")) {
            Files.copy(folder.resolve(name), copy.resolve(name));
        }
        try (Backend restarted = Backend.start(copy, options())) {
            assertThat(restarted.workflows().history().list(RunQuery.ALL, 10))
                    .extracting(RunSummary::status)
                    .containsExactly(RunStatus.INTERRUPTED);
        }
    }

    @Test
    void alertsOnceInAWhile() throws InterruptedException {
        checking("alarming");
        workflow("pager", node("hook", "noodl.trigger.webhook", ""));
        settle(new HistorySettings(true, 30, 100, 256, "ops@example.com", backend.address() + "/webhooks/pager"));
        IntStream.range(0, 3).forEach(count -> anyone.post("/functions/alarming", "{}"));
        clock.advance(Alerts.PAUSE);
        anyone.post("/functions/alarming", "{}");

        awaitRuns("pager", 2);
        List<String> mails =
                await(() -> Optional.of(admin.get("/api/_outbox").each("text")).filter(texts -> texts.size() >= 2));
        assertThat(mails)
                .hasSize(2)
                .anySatisfy(text -> assertThat(text).contains("“alarming” failed", "Empty", "since the last alert: 2"));
        assertThat(runsOf("pager")).hasSize(2);
    }
}

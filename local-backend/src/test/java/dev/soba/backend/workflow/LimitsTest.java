package dev.soba.backend.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.ServerOptions;
import dev.soba.backend.TestClient;
import dev.soba.backend.history.RunStatus;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A run that goes wrong ends alone. */
class LimitsTest extends WithWorkflows {
    @Override
    protected ServerOptions options() {
        return super.options().withRunTimeout(Duration.ofSeconds(3));
    }

    private CompletableFuture<TestClient.Answer> callLater(String name) {
        return CompletableFuture.supplyAsync(
                () -> anyone.post("/functions/" + name, "{}"), work -> new Thread(work).start());
    }

    @Test
    void timeEndsLoopsAndWaitsButNotARestAfterTheAnswer() throws InterruptedException {
        scripted("fine", "return 1");
        scripted("loops", "while (true) {}");
        scripted("hangs", "await new Promise(() => {})");
        function(
                "slow",
                node("wait", "Workflow Wait", "duration: 1, unit: 'hours'"),
                "req.receive > wait.run",
                "wait.done > res.send");
        function(
                "rests",
                node("wait", "Workflow Wait", "duration: 3500"),
                "req.receive > wait.run",
                "req.receive > res.send");
        call("fine", "0");
        call("rests", "0");
        List<CompletableFuture<TestClient.Answer>> doomed =
                Stream.of("loops", "hangs", "slow").map(this::callLater).toList();

        assertThat(call("fine", "0").asInt()).isOne();
        doomed.forEach(answer -> answer.join().isRefused(504, "limit of 3 seconds"));
        assertThat(call("fine", "0").asInt()).isOne();
        assertThat(awaitRuns("rests", 1).summary().status()).isEqualTo(RunStatus.SUCCESS);
    }

    @Test
    void aWorkflowThatCannotRunLeavesTheOthers() {
        function("visual", node("delay", "Timer", ""), "req.receive > delay.start");
        function("silent", "");
        function("good", "", "req.pm-x > res.pm-y", "req.receive > res.send");
        assertThat(deploy()).containsExactly("visual: The node “Delay” does not run on a server.");
        anyone.post("/functions/visual", "{}").isRefused(400, "does not run on a server");
        anyone.post("/functions/silent", "{}").isRefused(500, "without sending a Response");
        assertThat(call("good", "7").asInt()).isEqualTo(7);
    }

    @Test
    void workflowsThatStartEachOtherStop() throws InterruptedException {
        workflow(
                "echo",
                node("on", "noodl.trigger.dbChange", "collection: 'Echoes'") + ", "
                        + node("new", "NewDbModelProperties", "collectionName: 'Echoes'"),
                "on.triggered > new.store");
        admin.post("/api/Echoes", "{}").ok();
        assertThat(awaitRuns("echo", 11).summary().error()).contains("limit of 10 levels");
        assertThat(admin.get("/api/Echoes").each("objectId")).hasSize(11);
    }
}

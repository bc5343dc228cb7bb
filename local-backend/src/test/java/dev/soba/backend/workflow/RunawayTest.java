package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.ServerOptions;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.engine.StepRecord;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The limits that need more time than that on time gives. */
class RunawayTest extends WithWorkflows {
    @Override
    protected ServerOptions options() {
        return super.options().withRunTimeout(Duration.ofMinutes(2));
    }

    @Test
    void memoryEndsARunThatKeepsWhatItMakes() {
        scripted("hoards", "const kept = []; while (true) kept.push(new Uint8Array(1 << 20))");
        scripted("litters", "for (let count = 0; count < 600; count++) new Uint8Array(1 << 20); return 1");
        anyone.post("/functions/hoards", "{}").isRefused(500, "MB of memory");
        assertThat(call("litters", "0").asInt()).isOne();
    }

    @Test
    void stepsEndACycle() {
        function(
                "cycle",
                node("count", "Counter", "") + ", " + node("wait", "Workflow Wait", "duration: 0"),
                "req.receive > wait.run",
                "wait.done > count.increase",
                "count.countChanged > count.increase");
        anyone.post("/functions/cycle", "{}").isRefused(400, "limit of 500,000 steps");
    }

    @Test
    void aThousandWaitingRunsHoldNoThreadsAndNeverMix() throws InterruptedException {
        function(
                "waits",
                node("wait", "Workflow Wait", "duration: 1500"),
                "req.receive > wait.run",
                "req.pm-x > res.pm-y",
                "wait.done > res.send");
        int threadsBefore = Thread.activeCount();
        List<Runner.Started> runs = IntStream.range(0, 1000)
                .mapToObj(number ->
                        backend.workflows().runNow(SHEET + "waits", "req", json("{params: {x: " + number + "}}")))
                .toList();
        assertThat(Thread.activeCount() - threadsBefore).isLessThan(50);
        for (int number = 0; number < runs.size(); number++) {
            assertThat(runs.get(number).answer().join().result().get("y").asInt())
                    .isEqualTo(number);
            runs.get(number).end().join();
            List<StepRecord> steps = backend.workflows()
                    .history()
                    .get(runs.get(number).id())
                    .orElseThrow()
                    .steps();
            assertThat(steps.get(steps.size() - 1).inputs().get("pm-y").asInt()).isEqualTo(number);
        }
    }
}

package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.core.engine.Step;
import dev.soba.core.engine.StepRecord;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The nodes that steer a workflow, with work that takes time. */
class FlowNodesTest extends WithWorkflows {
    private static final String LOG =
            "const log = (Noodl.Variables.log ??= []); await new Promise(go => setTimeout(go, %d)); log.push(%s); Outputs.Done();";
    private static final String TELL = script("tell", "Outputs.log = Noodl.Variables.log; Outputs.Done()");

    private static String note(String id, int delay, String text) {
        return script(id, LOG.formatted(delay, text));
    }

    /** Answers with what the notes have logged, when {@code tell.run} fires. */
    private void logging(String name, List<String> nodes, String... wires) {
        function(
                name,
                String.join(", ", nodes) + ", " + TELL,
                Stream.concat(Stream.of(wires), Stream.of("tell.out-log > res.pm-y", "tell.out-Done > res.send"))
                        .toArray(String[]::new));
    }

    @Test
    void ifAndSwitchChooseOneWay() {
        logging(
                "route",
                List.of(
                        node(
                                "if",
                                "Workflow IF",
                                "rules: {combinator: 'and', rules: [{property: 'order.total', operator: 'greater than', value: '100'}]}"),
                        node("switch", "Workflow Switch", "cases: ['a', 2]"),
                        script("kind", "Outputs.kind = Inputs.x.kind"),
                        note("a", 0, "'a'"),
                        note("two", 0, "'two'"),
                        note("other", 0, "'other'"),
                        note("small", 0, "'small'")),
                "req.pm-x > if.data",
                "req.receive > if.run",
                "req.pm-x > kind.in-x",
                "kind.out-kind > switch.value",
                "if.onTrue > switch.run",
                "if.onFalse > small.run",
                "switch.case_0 > a.run",
                "switch.case_1 > two.run",
                "switch.default > other.run",
                "a.out-Done > tell.run",
                "two.out-Done > tell.run",
                "other.out-Done > tell.run",
                "small.out-Done > tell.run");
        assertThat(Stream.of(
                                "{kind: 'a', order: {total: 101}}",
                                "{kind: 2, order: {total: 1000}}",
                                "{kind: 3, order: {total: 200}}",
                                "{kind: 'a', order: {total: 99}}",
                                "{}")
                        .map(x -> call("route", x).get(0).asText()))
                .containsExactly("a", "two", "other", "small", "small");
    }

    @Test
    void loopsNestAndWaitForTheirWork() {
        logging(
                "nested",
                List.of(
                        node("outer", "Workflow For Each", ""),
                        node("inner", "Workflow For Each", ""),
                        note("item", 2, "Inputs.at + ':' + Inputs.item"),
                        note("row", 0, "'row'")),
                "req.pm-x > outer.items",
                "req.receive > outer.run",
                "outer.currentItem > inner.items",
                "outer.iteration > inner.run",
                "inner.iteration > item.run",
                "inner.currentItem > item.in-item",
                "outer.currentIndex > item.in-at",
                "inner.completed > row.run",
                "outer.completed > tell.run");
        assertThat(call("nested", "[[1, 1], [], [3]]")).isEqualTo(json("['0:1', '0:1', 'row', 'row', '2:3', 'row']"));
    }

    @Test
    void forEachGathersAResultForEachItem() {
        function(
                "double",
                node("each", "Workflow For Each", "") + ", " + script("f", "await 0; Outputs.twice = Inputs.item * 2"),
                "req.pm-x > each.items",
                "req.receive > each.run",
                "each.currentItem > f.in-item",
                "each.iteration > f.run",
                "f.out-twice > each.result",
                "each.allResults > res.pm-y",
                "each.completed > res.send");
        assertThat(call("double", "[1, 1, 0, 4]")).isEqualTo(json("[2, 2, 0, 8]"));
        assertThat(call("double", "[]")).isEmpty();
        assertThat(call("double", IntStream.range(0, 3000).boxed().toList().toString()))
                .hasSize(3000);
    }

    /** Each branch goes on only when the other has begun, so one after the other they would never end. */
    @Test
    void branchesRunTogetherAndMergeJoinsThem() {
        String meet =
                "Noodl.Variables.%s = true; while (!Noodl.Variables.%s) await new Promise(setImmediate); Outputs.name = '%1$s'; Outputs.Done()";
        function(
                "both",
                String.join(
                        ", ",
                        script("a", meet.formatted("a", "b")),
                        script("b", meet.formatted("b", "a")),
                        node("merge", "Workflow Merge", "")),
                "req.receive > a.run",
                "req.receive > b.run",
                "a.out-Done > merge.branch_0",
                "a.out-name > merge.data_0",
                "b.out-Done > merge.branch_1",
                "b.out-name > merge.data_1",
                "merge.data > res.pm-y",
                "merge.merged > res.send");
        assertThat(call("both", "0")).isEqualTo(json("{'0': 'a', '1': 'b'}"));
    }

    @Test
    void tryCatchesALateFailureInALoopAndDropsTheRest() throws InterruptedException {
        logging(
                "guarded",
                List.of(
                        node("try", "Workflow Try Catch", ""),
                        node("each", "Workflow For Each", ""),
                        note("item", 1, "Inputs.item"),
                        script(
                                "check",
                                "await new Promise(go => setTimeout(go, 1)); if (Inputs.item < 0) throw new Error('Negative')"),
                        node("never", "Workflow Wait", "duration: 1, unit: 'hours'"),
                        node("if", "Workflow IF", ""),
                        note("caught", 5, "Inputs.error.message"),
                        note("last", 0, "'finally ' + Inputs.ok")),
                "req.receive > try.run",
                "try.try > each.run",
                "req.pm-x > each.items",
                "each.iteration > item.run",
                "each.currentItem > item.in-item",
                "each.currentItem > check.in-item",
                "item.out-Done > check.run",
                "try.try > if.run",
                "req.pm-x > if.condition",
                "if.onTrue > never.run",
                "try.catch > caught.run",
                "try.error > caught.in-error",
                "try.finally > last.run",
                "try.success > last.in-ok",
                "last.out-Done > tell.run");
        assertThat(call("guarded", "[1, -2, 3]")).isEqualTo(json("[1, -2, 'Negative', 'finally false']"));
        RunDetail run = awaitRuns("guarded", 1);
        assertThat(run.summary().status()).isEqualTo(RunStatus.SUCCESS);
        assertThat(run.steps())
                .filteredOn(step -> step.nodeId().equals("never"))
                .extracting(StepRecord::status)
                .containsExactly(Step.Status.CANCELLED);
        assertThat(call("guarded", "null")).isEqualTo(json("['finally true']"));
    }

    @Test
    void retryRepeatsUntilTheWorkSucceedsOrGivesUp() {
        logging(
                "retried",
                List.of(
                        node("retry", "Workflow Retry", "delayMs: 0"),
                        note("each", 1, "Inputs.number"),
                        script("flaky", "if (Inputs.number < Inputs.needed) throw new Error('Not yet')")),
                "req.receive > retry.run",
                "retry.attempt > each.run",
                "retry.attemptNumber > each.in-number",
                "each.out-Done > flaky.run",
                "retry.attemptNumber > flaky.in-number",
                "req.pm-x > flaky.in-needed",
                "retry.success > tell.run");
        assertThat(call("retried", "3")).isEqualTo(json("[1, 2, 3]"));
        anyone.post("/functions/retried", "{x: 4}").isRefused(400, "Not yet");
    }

    @Test
    void stopEndsTheWholeRunWithItsMessage() {
        function(
                "stops",
                node("stop", "Workflow Stop", "errorMessage: 'No stock'") + ", "
                        + node("wait", "Workflow Wait", "duration: 1, unit: 'hours'"),
                "req.receive > wait.run",
                "req.receive > stop.run",
                "wait.done > res.send");
        anyone.post("/functions/stops", "{}").isRefused(400, "No stock");
    }

    @Test
    void waitUntilSkipsThePastAndDebounceFiresOnce() {
        logging(
                "times",
                List.of(
                        node("until", "Workflow Wait Until", ""),
                        node("calm", "Workflow Debounce", "delay: 5"),
                        script("burst", "Outputs.Go(); Outputs.Go(); Outputs.Go()"),
                        node("wait", "Workflow Wait", "duration: 0"),
                        note("fired", 0, "'fired'"),
                        note("late", 0, "'skipped'")),
                "req.pm-x > until.targetTime",
                "req.receive > until.run",
                "until.done > burst.run",
                "burst.out-Go > calm.run",
                "calm.trigger > fired.run",
                "fired.out-Done > wait.run",
                "wait.done > tell.run",
                "until.skipped > late.run",
                "late.out-Done > tell.run");
        assertThat(call("times", "'" + clock.instant().plusMillis(5) + "'")).isEqualTo(json("['fired']"));
        assertThat(call("times", "'2020-01-01'")).isEqualTo(json("['skipped']"));
        anyone.post("/functions/times", "{x: 'soon'}").isRefused(400, "“soon” is not a time");
    }
}

package dev.soba.backend.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Presenter;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Reaction;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.backend.workflow.run.Deployment.Entry;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.engine.Task;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Starts the workflows that have a Database Change node. */
final class ChangeTriggers implements Reaction {
    private static final String INPUT = "input";
    private static final String DEPTH = "depth";

    private final Runner runner;
    private final Records records;
    private final Supplier<String> filesAddress;

    /** By topic. */
    private volatile Map<String, Armed> triggers = Map.of();

    private volatile boolean retired;
    private volatile boolean stopped;

    private record Armed(Deployment deployment, Entry entry) {
        boolean firesOn(Change change) {
            return !change.record().isMissingNode()
                    && entry.text("collection").equals(change.table().name())
                    && !SystemTables.isHidden(change.table().name())
                    && List.of("all", change.kind().id()).contains(entry.text("events"));
        }
    }

    ChangeTriggers(Runner runner, Records records, Supplier<String> filesAddress) {
        this.runner = runner;
        this.records = records;
        this.filesAddress = filesAddress;
    }

    void follow(Deployment deployment) {
        Map<String, Armed> next = new LinkedHashMap<>();
        deployment.entries(TriggerKind.DB_CHANGE).stream()
                .filter(Entry::isEnabled)
                .forEach(entry ->
                        next.put(entry.component().name() + " " + entry.node().id(), new Armed(deployment, entry)));
        triggers = next;
    }

    /** Takes no more of the tasks that wait in a shared database, where another server will find them. */
    void retire() {
        retired = true;
    }

    void stop() {
        stopped = true;
    }

    @Override
    public List<Task> plan(List<Change> changes) {
        Map<String, Armed> present = triggers;
        List<Task> tasks = new ArrayList<>();
        for (Change change : changes) {
            present.forEach((topic, trigger) -> {
                if (trigger.firesOn(change)) {
                    tasks.add(new Task(topic, detailOf(change)));
                }
            });
        }
        return tasks;
    }

    private JsonNode detailOf(Change change) {
        Presenter presenter = new Presenter(records.accessOf(Caller.ADMIN));
        View view = View.of(Dialect.PARSE, filesAddress.get());
        ObjectNode detail = JsonNodeFactory.instance.objectNode().put(DEPTH, runner.nextDepth());
        ObjectNode input =
                detail.putObject(INPUT).put("eventType", change.kind().id());
        input.set("record", presenter.present(change.table(), change.record(), view));
        if (change.kind() == Change.Kind.SAVE) {
            input.set("previous", presenter.present(change.table(), change.before(), view));
        }
        return detail;
    }

    @Override
    public Set<String> topics() {
        return retired ? Set.of() : triggers.keySet();
    }

    @Override
    public void start(Task task) {
        Armed trigger = triggers.get(task.topic());
        if (trigger != null && !stopped) {
            JsonNode detail = task.detail();
            runner.runLater(
                    trigger.deployment(),
                    trigger.entry()
                            .launch(detail.path(INPUT), detail.path(DEPTH).asInt(), false));
        }
    }
}

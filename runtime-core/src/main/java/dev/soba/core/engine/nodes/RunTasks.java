package dev.soba.core.engine.nodes;

import dev.soba.core.engine.ComponentPlan;
import dev.soba.core.engine.Instance;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Runs a component once for each item, some at a time. */
final class RunTasks extends RunningNode {
    private static final List<String> SUCCESS = List.of("success");

    private final Deque<Model> pending = new ArrayDeque<>();
    private final Set<Instance> running = new LinkedHashSet<>();
    private final Set<Instance> finished = new LinkedHashSet<>();
    private boolean asked;
    private boolean active;
    private List<String> outcome = SUCCESS;

    RunTasks(Place place) {
        super(place);
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("run")) {
            asked = true;
            defer();
        } else if (port.equals("abort") && active) {
            pending.clear();
            outcome = List.of("aborted");
        }
    }

    @Override
    protected void act() {
        boolean starts = asked;
        asked = false;
        advance();
        if (starts) {
            startAll();
        }
    }

    private void startAll() {
        if (active) {
            throw new NodeFailure("The tasks of the last run are not done yet.");
        }
        template();
        Values.list(input("items"))
                .orElseThrow(() -> new NodeFailure("No Items have arrived."))
                .forEach(item -> pending.add(run.models().from(item)));
        succeeded();
        active = true;
        outcome = SUCCESS;
        advance();
    }

    private ComponentPlan template() {
        return run.program()
                .component(text("taskTemplate"))
                .orElseThrow(() -> new NodeFailure("No Template is chosen."));
    }

    private void advance() {
        finished.stream().filter(running::remove).forEach(Instance::close);
        finished.clear();
        while (!pending.isEmpty() && running.size() < Math.max(1, (int) number("maxRunningTasks"))) {
            running.add(open(pending.pop()));
        }
        if (active && running.isEmpty()) {
            active = false;
            outcome.forEach(this::pulse);
            pulse("done");
        }
    }

    private Instance open(Model item) {
        Instance task = Instance.open(this, template().name(), item);
        task.onOutput((port, value) -> {
            if (Values.truthy(value) && (port.equals("Success") || port.equals("Failure"))) {
                finish(task, port.equals("Failure"));
            }
        });
        for (String input : template().inputs()) {
            Object value = input.equals("id") || input.equals("Id") ? item.id() : item.get(input);
            if (value != Nothing.UNDEFINED && !input.equals("Do")) {
                task.push(input, value);
            }
        }
        task.push("Do", true);
        task.push("Do", false);
        return task;
    }

    private void finish(Instance task, boolean failed) {
        if (finished.add(task)) {
            if (failed && flag("stopOnFailure") && !pending.isEmpty()) {
                pending.clear();
                outcome = List.of("failure", "aborted");
            } else if (failed && outcome.equals(SUCCESS)) {
                outcome = List.of("failure");
            }
            defer();
        }
    }

    @Override
    protected void stop() {
        running.forEach(Instance::close);
    }
}

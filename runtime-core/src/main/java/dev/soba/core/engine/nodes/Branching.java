package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Flow;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.Task;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The nodes that split, repeat and join a workflow's work. */
final class Branching {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "Workflow IF",
            If::new,
            "Workflow Switch",
            Switch::new,
            "Workflow For Each",
            ForEach::new,
            "Workflow Merge",
            Merge::new);

    private Branching() {}

    /** Both the Condition and the rules must hold, as far as they are in use. */
    private static final class If extends OnRun {
        If(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            Object data = latest("data");
            Optional<Boolean> rules = new Rule(input("rules"), prefixed("rule-")).holds(path -> fieldOf(data, path));
            boolean usesCondition = rules.isEmpty() || isWired("condition");
            send("data", data);
            pulse(rules.orElse(true) && (!usesCondition || Values.truthy(latest("condition"))) ? "onTrue" : "onFalse");
        }

        /** A plain value is its own field “value”. */
        private static Object fieldOf(Object data, String path) {
            if (!Values.isObject(data)) {
                return path.equals("value") ? data : Nothing.UNDEFINED;
            }
            Object value = data;
            for (String name : path.split("\\.", -1)) {
                value = Values.member(value, name);
            }
            return value;
        }
    }

    private static final class Switch extends OnRun {
        Switch(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            int match = Values.names(input("cases")).indexOf(Values.text(latest("value")));
            send("data", latest("data"));
            pulse(match < 0 ? "default" : "case_" + match);
        }
    }

    /** One item after the other. A Run that comes meanwhile waits its turn, as the outputs can show only one item. */
    private static final class ForEach extends OnRun {
        private final Deque<Runnable> turns = new ArrayDeque<>();
        private Optional<Task> turn = Optional.empty();

        ForEach(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            Object given = latest("items");
            List<Object> items = Values.isSet(given)
                    ? Values.list(given).orElseThrow(() -> new NodeFailure("Items is not a list."))
                    : List.of();
            Task waiting = idle();
            turns.add(() -> waiting.finish(() -> {
                turn = Optional.of(idle().onCancel(this::leave));
                next(items, 0, new ArrayList<>());
            }));
            takeTurns();
        }

        private void takeTurns() {
            while (turn.isEmpty() && !turns.isEmpty()) {
                turns.pop().run();
            }
        }

        private void leave() {
            turn = Optional.empty();
            run.host().post(this::takeTurns);
        }

        private void next(List<Object> items, int index, List<Object> results) {
            if (index == items.size()) {
                send("allResults", results);
                pulse("completed");
                turn.ifPresent(task -> task.finish(this::leave));
                return;
            }
            branch(
                    () -> {
                        send("currentItem", items.get(index));
                        send("currentIndex", (double) index);
                        pulse("iteration");
                    },
                    () -> {
                        if (input("result") != Nothing.UNDEFINED) {
                            results.add(input("result"));
                        }
                        next(items, index + 1, results);
                    },
                    failure -> {
                        turn.ifPresent(task -> task.finish(this::leave));
                        fail(failure);
                    });
        }
    }

    /** Signals that come twice on one branch are kept for the next merge. */
    private static final class Merge extends RunningNode {
        private static final String BRANCH = "branch_";

        private final Map<String, Deque<Arrival>> arrivals = new TreeMap<>(Comparator.comparing(Integer::valueOf));
        private final Map<String, Flow> fired = new HashMap<>();

        private record Arrival(Flow flow, Object data) {}

        Merge(Place place) {
            super(place);
        }

        @Override
        protected void trigger(String port) {
            if (port.startsWith(BRANCH)) {
                fired.put(port.substring(BRANCH.length()), flow());
                defer();
            }
        }

        @Override
        protected void act() {
            fired.forEach((branch, flow) -> arrivals.computeIfAbsent(branch, first -> new ArrayDeque<>())
                    .add(new Arrival(flow, latest("data_" + branch))));
            fired.clear();
            // What is left from a failed attempt must not count for the next.
            arrivals.values()
                    .forEach(queue -> queue.removeIf(arrival -> arrival.flow().isCancelled()));
            arrivals.values().removeIf(Deque::isEmpty);
            if (arrivals.size() >= WorkflowNodes.branchCount(number("branchCount"))) {
                Map<String, Object> data = new LinkedHashMap<>();
                Flow shared = flow();
                for (Map.Entry<String, Deque<Arrival>> branch : arrivals.entrySet()) {
                    Arrival arrival = branch.getValue().pop();
                    data.put(branch.getKey(), arrival.data());
                    shared = shared.sharedWith(arrival.flow());
                }
                within(shared, () -> {
                    send("data", data);
                    pulse("merged");
                });
            }
        }
    }
}

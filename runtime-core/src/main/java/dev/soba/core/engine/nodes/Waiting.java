package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.Task;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Values;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The nodes that let time pass. None of them holds a thread. */
final class Waiting {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "Workflow Wait", Wait::new, "Workflow Wait Until", WaitUntil::new, "Workflow Debounce", Debounce::new);
    private static final Duration LONGEST = Duration.ofDays(366);

    private Waiting() {}

    static Duration duration(double milliseconds) {
        if (Double.isNaN(milliseconds)) {
            throw new NodeFailure("The time to wait is not a number.");
        }
        if (milliseconds > LONGEST.toMillis()) {
            throw new NodeFailure("The wait is longer than the limit of %d days.".formatted(LONGEST.toDays()));
        }
        return Duration.ofNanos((long) (Math.max(0, milliseconds) * 1e6));
    }

    private static final class Wait extends OnRun {
        Wait(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            int unit = switch (text("unit")) {
                case "seconds" -> 1000;
                case "minutes" -> 60_000;
                case "hours" -> 3_600_000;
                default -> 1;
            };
            rest(duration(Values.number(latest("duration")) * unit), () -> pulse("done"));
        }
    }

    private static final class WaitUntil extends OnRun {
        WaitUntil(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            Object given = Values.truthy(latest("targetDate")) ? latest("targetDate") : latest("targetTime");
            Instant target = Values.time(given)
                    .orElseThrow(() -> new NodeFailure("“%s” is not a time. Write it like 2026-03-31T14:30:00Z."
                            .formatted(Values.textOrEmpty(given))));
            double left = (double) target.toEpochMilli() - run.host().clock().millis();
            if (left <= 0) {
                pulse("skipped");
            } else {
                rest(duration(left), () -> pulse("done"));
            }
        }
    }

    private static final class Debounce extends OnRun {
        private Optional<Task> pending = Optional.empty();

        Debounce(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            pending.ifPresent(Task::cancel);
            pending = Optional.of(rest(duration(number("delay")), () -> pulse("trigger")));
        }
    }
}

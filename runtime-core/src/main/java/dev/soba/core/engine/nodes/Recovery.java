package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Failure;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import java.util.Map;
import java.util.function.Function;

/** The nodes that raise failures and deal with them. */
final class Recovery {
    static final Map<String, Function<Place, RunningNode>> ALL =
            Map.of("Workflow Try Catch", TryCatch::new, "Workflow Retry", Retry::new, "Workflow Stop", Stop::new);

    private Recovery() {}

    private static final class TryCatch extends OnRun {
        TryCatch(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            branch(
                    () -> pulse("try"),
                    () -> {
                        send("success", true);
                        pulse("finally");
                    },
                    this::recover);
        }

        /** Finally also comes when the work of Catch fails, and that failure then goes outward. */
        private void recover(Failure failure) {
            branch(
                    () -> {
                        send("error", failure.toValue());
                        send("errorMessage", failure.message());
                        send("success", false);
                        pulse("catch");
                    },
                    () -> pulse("finally"),
                    second -> branch(() -> pulse("finally"), () -> fail(second), this::fail));
        }
    }

    private static final class Retry extends OnRun {
        Retry(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            attempt(1);
        }

        private void attempt(int number) {
            branch(
                    () -> {
                        send("attemptNumber", (double) number);
                        pulse("attempt");
                    },
                    () -> pulse("success"),
                    failure -> retry(number, failure));
        }

        private void retry(int failed, Failure failure) {
            send("lastError", failure.toValue());
            send("errorMessage", failure.message());
            if (failed < number("maxAttempts")) {
                rest(
                        Waiting.duration(number("delayMs") * Math.pow(number("backoffMultiplier"), failed - 1.0)),
                        () -> attempt(failed + 1));
            } else if (plan.wiredOutputs().contains("failure")) {
                pulse("failure");
            } else {
                fail(failure);
            }
        }
    }

    private static final class Stop extends OnRun {
        Stop(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            String message = Values.textOrEmpty(latest("errorMessage"));
            if (flag("isError")) {
                abort(message.isEmpty() ? WorkflowNodes.STOPPED : message);
            } else {
                show("stopped", true);
            }
        }
    }
}

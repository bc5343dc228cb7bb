package dev.soba.backend.workflow.nodes;

import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.Web;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.Task;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** The HTTP Request node. Unlike in an app, a new request leaves the earlier ones running. */
final class HttpCall extends RunningNode {
    private static final int MOST_RETRIES = 10;
    private static final double LONGEST_WAIT = 60_000;

    /** 0 stands for no answer at all. */
    private static final Set<Integer> PASSING_FAILURES = Set.of(0, 408, 429, 500, 502, 503, 504);

    private static final Pattern TEXTUAL = Pattern.compile("(?i)^$|^text/|json|xml|javascript|urlencoded");

    private final List<Task> tasks = new ArrayList<>();

    HttpCall(Place place) {
        super(place);
        startWith("loading", false);
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("send")) {
            defer();
        } else if (port.equals("cancel") && isLoading()) {
            tasks.forEach(Task::cancel);
            send("loading", false);
            pulse("canceled");
        }
    }

    private boolean isLoading() {
        tasks.removeIf(Task::isOver);
        return !tasks.isEmpty();
    }

    @Override
    protected void act() {
        try {
            WebMessage message = new HttpComposer(this::input, this::prefixed, RunContext.of(run)).compose();
            sendChange("loading", true);
            attempt(message, 0);
        } catch (NodeFailure mistake) {
            finish(noReply(), describe(mistake));
        }
    }

    private void attempt(WebMessage message, int failed) {
        CompletableFuture<Web.Reply> request =
                RunContext.of(run).surroundings().web().send(message);
        long timeout = (long) number("timeout");
        Runnable stopClock = timeout > 0
                ? run.host()
                        .after(
                                Duration.ofMillis(timeout),
                                () -> request.completeExceptionally(
                                        new NodeFailure("The server did not answer within %d ms.".formatted(timeout))))
                : () -> {};
        BiConsumer<Web.Reply, String> settle = (reply, error) -> {
            stopClock.run();
            retryOrFinish(message, failed, reply, error);
        };
        tasks.add(await(
                request,
                reply -> settle.accept(reply, reply.isOk() ? "" : "The server answered %d.".formatted(reply.status())),
                cause -> settle.accept(noReply(), cause)));
    }

    /** A write that got no answer may still have happened, so it is repeated only if the user says that is safe. */
    private void retryOrFinish(WebMessage message, int failed, Web.Reply reply, String error) {
        boolean repeatable = message.method().matches("GET|HEAD|OPTIONS") || flag("retryWrites");
        if (repeatable
                && failed < Math.min(number("retries"), MOST_RETRIES)
                && PASSING_FAILURES.contains(reply.status())) {
            double asked = Values.number(reply.header("retry-after")) * 1000;
            tasks.add(after(
                    Duration.ofMillis((long)
                            Math.min(asked > 0 ? asked : number("retryDelay") * Math.pow(2, failed), LONGEST_WAIT)),
                    () -> attempt(message, failed + 1)));
        } else {
            finish(reply, error);
        }
    }

    private void finish(Web.Reply reply, String error) {
        send("status", (double) reply.status());
        send("headers", reply.headers());
        send("response", reply.status() == 0 ? Nothing.NULL : contentOf(reply));
        sendChange("loading", isLoading());
        if (error.isEmpty()) {
            send("error", "");
            succeeded();
            pulse("success");
        } else {
            report(error);
        }
    }

    private static Object contentOf(Web.Reply reply) {
        String type = reply.header("content-type");
        if (!TEXTUAL.matcher(type).find()) {
            return reply.body();
        }
        String text = reply.text();
        return type.contains("json")
                        || text.stripLeading().startsWith("{")
                        || text.stripLeading().startsWith("[")
                ? JsonValues.parse(text).orElse(text)
                : text;
    }

    private static Web.Reply noReply() {
        return new Web.Reply(0, "", Map.of(), new byte[0]);
    }
}

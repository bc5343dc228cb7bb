package dev.soba.backend.workflow.script;

import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.Task;
import dev.soba.core.engine.nodes.Texts;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The REST node, whose scripts shape the request and read the answer. */
final class RestRunner extends ScriptNode {
    private final List<Task> requests = new ArrayList<>();

    RestRunner(Place place) {
        super(place);
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("fetch")) {
            defer();
        } else if (port.equals("cancel") && !requests.isEmpty()) {
            requests.forEach(Task::cancel);
            requests.clear();
            pulse("canceled");
        }
    }

    @Override
    protected void act() {
        Map<String, Object> request;
        try {
            request = Values.members(shaped(
                    "requestScript",
                    Map.of(
                            "resource",
                            Texts.filled(text("resource"), name -> text("in-" + name)),
                            "method",
                            text("method"),
                            "headers",
                            Map.of(),
                            "parameters",
                            Map.of())));
        } catch (RuntimeException failure) {
            report(describe(failure));
            return;
        }
        requests.add(await(
                RunContext.of(run).surroundings().web().send(messageOf(request)),
                reply -> finish(
                        request,
                        reply.status(),
                        JsonValues.parse(reply.text()).orElseGet(reply::text),
                        reply.isOk() ? "" : "The server answered %d.".formatted(reply.status())),
                cause -> finish(request, 0, Nothing.UNDEFINED, cause)));
    }

    private static WebMessage messageOf(Map<String, Object> request) {
        String method = Values.text(Values.member(request, "method"));
        Object content = Values.member(request, "content");
        Map<String, String> headers = WebMessage.headersOf(Values.members(Values.member(request, "headers")));
        boolean hasBody = content != Nothing.UNDEFINED && !method.matches("(?i)GET|HEAD");
        if (hasBody) {
            headers.putIfAbsent("Content-Type", "application/json");
        }
        return new WebMessage(
                method,
                WebMessage.withQuery(
                        Values.text(Values.member(request, "resource")),
                        Values.members(Values.member(request, "parameters"))),
                headers,
                WebMessage.bytesOf(hasBody ? JsonValues.write(content).toString() : ""));
    }

    private void finish(Map<String, Object> request, int status, Object content, String error) {
        requests.removeIf(Task::isOver);
        try {
            shaped("responseScript", Map.of("status", (double) status, "content", content, "request", request));
        } catch (RuntimeException failure) {
            if (error.isEmpty()) {
                fail(describe(failure));
            }
        }
        if (error.isEmpty()) {
            pulse("success");
        } else {
            report(error);
        }
    }

    /** Runs a script, sends its outputs, and gives the subject as the script left it. */
    private Object shaped(String port, Map<String, Object> subject) {
        return plan.script(port)
                .map(script -> {
                    Crossing crossing = session.crossing();
                    Object result = session.enter(
                            this,
                            () -> crossing.fromScript(session.tool("shape")
                                    .execute(
                                            session.function(script),
                                            number,
                                            crossing.toScript(prefixed("in-")),
                                            crossing.toScript(subject))));
                    Values.members(Values.member(result, "outputs"))
                            .forEach((name, value) -> send("out-" + name, value));
                    return Values.member(result, "subject");
                })
                .orElse(subject);
    }
}

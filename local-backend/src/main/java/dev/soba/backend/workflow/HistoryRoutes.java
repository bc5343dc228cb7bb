package dev.soba.backend.workflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.history.History;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunFigures;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Reception;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Times;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.backend.workflow.run.Runner;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The history, the figures and Run Now. Each needs the admin key. */
public record HistoryRoutes(Workflows workflows, Reception reception) {
    private static final int USUAL_PAGE = 50;
    private static final int LARGEST_PAGE = 1000;

    public void addTo(RoutesConfig routes) {
        History history = workflows.history();
        routes.get(
                "/api/_runs",
                guarded(call -> Bodies.answer(
                        call,
                        Bodies.results(history
                                .list(queryOf(call), (int) Math.min(
                                        LARGEST_PAGE, numberOf(call, "limit").orElse((long) USUAL_PAGE)))
                                .stream()
                                .map(RunJson::write)
                                .toList()))));
        routes.delete("/api/_runs", guarded(call -> delete(call, queryOf(call))));
        routes.get("/api/_runs/{id}", guarded(call -> {
            RunDetail run = runOf(call);
            Bodies.answer(call, RunJson.write(run.summary()).setAll(RunJson.write(run)));
        }));
        routes.delete(
                "/api/_runs/{id}",
                guarded(call -> delete(call, RunQuery.only(runOf(call).summary().id()))));
        routes.post("/api/_runs/{id}/again", guarded(call -> tell(call, workflows.runAgain(runOf(call)))));
        routes.get("/api/_workflows", guarded(this::listWorkflows));
        routes.post("/api/_workflows/run", guarded(this::runNow));
    }

    private Handler guarded(Handler handler) {
        return call -> {
            reception.requireAdmin(call);
            handler.handle(call);
        };
    }

    private void delete(Context call, RunQuery query) {
        workflows.history().delete(query);
        Bodies.answer(call, Bodies.success());
    }

    private void listWorkflows(Context call) {
        Map<String, RunFigures> figures = workflows.history().figures(queryOf(call));
        Map<String, ObjectNode> listed = new TreeMap<>();
        entries()
                .forEach(entry -> listed.computeIfAbsent(entry.component().name(), component -> {
                            RunFigures own = figures.getOrDefault(component, RunFigures.of(List.of()));
                            return JsonNodeFactory.instance
                                    .objectNode()
                                    .put("name", entry.name())
                                    .put("runs", own.runs())
                                    .put("failureRate", own.failureRate())
                                    .put("medianMs", RunJson.millis(own.median()))
                                    .put("p95Ms", RunJson.millis(own.percentile95()));
                        })
                        .withArrayProperty("triggers")
                        .addObject()
                        .put("node", entry.node().id())
                        .put("kind", RunJson.idOf(entry.kind()))
                        .put("enabled", entry.isEnabled()));
        Bodies.answer(call, Bodies.results(listed.values()));
    }

    private void runNow(Context call) {
        ObjectNode body = Bodies.object(call);
        String name = body.path("workflow").asText();
        Deployment.Entry entry = entries()
                .filter(known -> known.name().equals(name)
                        && known.node()
                                .id()
                                .equals(body.path("trigger").asText(known.node().id())))
                .findFirst()
                .orElseThrow(
                        () -> Reason.NOT_FOUND.because("There is no workflow “%s” with that trigger.".formatted(name)));
        tell(
                call,
                workflows.runNow(
                        entry.component().name(),
                        entry.node().id(),
                        body.has("input") ? body.path("input") : body.objectNode()));
    }

    private static void tell(Context call, Runner.Started run) {
        Bodies.answer(call.status(202), Bodies.with("id", TextNode.valueOf(String.valueOf(run.id()))));
    }

    private Stream<Deployment.Entry> entries() {
        return workflows.deployment().stream().flatMap(deployment -> deployment.entries().stream());
    }

    private RunDetail runOf(Context call) {
        String id = call.pathParam("id");
        return Optional.of(id)
                .filter(digits -> digits.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .flatMap(workflows.history()::get)
                .orElseThrow(() -> Reason.NOT_FOUND.because("There is no run “%s”.".formatted(id)));
    }

    private RunQuery queryOf(Context call) {
        Optional<String> workflow = Optional.ofNullable(call.queryParam("workflow"))
                .map(name -> entries()
                        .filter(entry -> entry.name().equals(name))
                        .map(entry -> entry.component().name())
                        .findFirst()
                        .orElse("/#__cloud__/" + name));
        return new RunQuery(
                workflow,
                Optional.ofNullable(call.queryParam("status")).map(id -> RunJson.withId(RunStatus.class, id)),
                idAt(call, "from").orElse(0L),
                Math.min(
                        idAt(call, "to").orElse(Long.MAX_VALUE),
                        numberOf(call, "before").orElse(Long.MAX_VALUE)));
    }

    private static Optional<Long> idAt(Context call, String name) {
        return Optional.ofNullable(call.queryParam(name))
                .map(text -> RunSummary.idAt(Times.parse(text)
                        .orElseThrow(() -> Reason.INVALID_QUERY.because(
                                "“%s” must be a time such as 2026-03-01T12:00:00Z.".formatted(name)))));
    }

    private static Optional<Long> numberOf(Context call, String name) {
        return Optional.ofNullable(call.queryParam(name)).map(text -> {
            if (!text.matches("\\d{1,18}")) {
                throw Reason.INVALID_QUERY.because("“%s” must be a whole number from 0 up.".formatted(name));
            }
            return Long.valueOf(text);
        });
    }
}

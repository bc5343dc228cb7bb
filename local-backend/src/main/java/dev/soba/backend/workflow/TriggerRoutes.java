package dev.soba.backend.workflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Reception;
import dev.soba.backend.parse.ParseCall;
import dev.soba.backend.records.Caller;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.backend.workflow.run.Deployment.Entry;
import dev.soba.backend.workflow.services.Answer;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.engine.ComponentPlan;
import dev.soba.core.engine.Program;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.project.Component;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes at which functions and webhooks are called. */
public record TriggerRoutes(Workflows workflows, Reception reception) {
    private static final String WEBHOOKS = "/webhooks/";
    private static final int ACCEPTED = 202;

    /** The path at which a Webhook node answers. Without a path of its own, it has that of its workflow. */
    public static String webhookPath(String component, String path) {
        return WEBHOOKS + encoded(path.isBlank() ? Component.workflowName(component) : path.strip());
    }

    public static String functionPath(String component) {
        return "/functions/" + encoded(Component.workflowName(component));
    }

    private static String encoded(String path) {
        return Arrays.stream(path.split("/"))
                .filter(part -> !part.isEmpty())
                .map(WebMessage::encoded)
                .collect(Collectors.joining("/"));
    }

    /** They must come before the other routes under {@code /parse}. */
    public void addTo(RoutesConfig routes) {
        routes.post(
                "/functions/*", call -> callFunction(call, 1, reception.callerOf(call), Bodies.optionalObject(call)));
        routes.post("/parse/functions/*", call -> {
            ParseCall parse = ParseCall.of(call, reception, Bodies.optionalObject(call));
            callFunction(call, 2, parse.caller(), parse.body());
        });
        Stream.of(
                        HandlerType.GET,
                        HandlerType.HEAD,
                        HandlerType.POST,
                        HandlerType.PUT,
                        HandlerType.PATCH,
                        HandlerType.DELETE,
                        HandlerType.OPTIONS)
                .forEach(method -> routes.addHttpHandler(method, WEBHOOKS + "*", this::callWebhook));
    }

    private static String pathOf(Context call, int skipped) {
        List<String> segments = Reception.segments(call.path());
        return String.join("/", segments.subList(Math.min(skipped, segments.size()), segments.size()));
    }

    private void callFunction(Context call, int skipped, Caller caller, ObjectNode parameters) {
        String name = pathOf(call, skipped);
        Optional<Deployment> deployment = workflows.deployment();
        Entry entry = deployment
                .flatMap(present -> present.function(name))
                .orElseThrow(() -> Reason.NO_FUNCTION.because("There is no function “%s”.".formatted(name)));
        if (!Values.truthy(entry.node().parameter("allowNoAuth"))
                && caller.user().isEmpty()
                && !caller.admin()) {
            throw Reason.LOGIN_NEEDED.because("Unauthenticated requests not accepted.");
        }
        ObjectNode input = parameters.objectNode();
        input.set(Launch.PARAMETERS, parameters);
        input.set(Launch.HEADERS, headersOf(call));
        caller.user().ifPresent(user -> input.put(Launch.USER_ID, user.id()));
        answerWhenReady(
                call,
                workflows
                        .runner()
                        .run(deployment.orElseThrow(), entry.launch(input, 0, true))
                        .answer(),
                false);
    }

    private void callWebhook(Context call) {
        String path = webhookPath("", pathOf(call, 1));
        Deployment deployment = workflows.deployment().orElseThrow(() -> noWebhook(path));
        Entry entry = webhookAt(deployment, path, call.method().name());
        byte[] body = Bodies.bytes(call, Bodies.LARGEST);
        checkSignature(entry, call, body);
        ObjectNode input = JsonNodeFactory.instance
                .objectNode()
                .put("method", call.method().name())
                .put("body", new String(body, StandardCharsets.UTF_8))
                .set(Launch.HEADERS, headersOf(call));
        ObjectNode query = input.putObject("query");
        call.queryParamMap().forEach((name, values) -> {
            if (values.size() == 1) {
                query.put(name, values.get(0));
            } else {
                values.forEach(query.putArray(name)::add);
            }
        });
        if (responds(deployment.program(), entry.component(), new HashSet<>())) {
            answerWhenReady(
                    call,
                    workflows
                            .runner()
                            .run(deployment, entry.launch(input, 0, true))
                            .answer(),
                    true);
        } else {
            workflows.runner().runLater(deployment, entry.launch(input, 0, false));
            answer(call, Answer.empty(ACCEPTED), true);
        }
    }

    private static Entry webhookAt(Deployment deployment, String path, String method) {
        List<Entry> found = deployment.entries(TriggerKind.WEBHOOK).stream()
                .filter(entry -> webhookPath(entry.component().name(), entry.text("path"))
                        .equals(path))
                .toList();
        if (found.isEmpty()) {
            throw noWebhook(path);
        }
        List<Entry> fitting = found.stream()
                .filter(entry -> entry.text("method").equalsIgnoreCase("any")
                        || entry.text("method").equalsIgnoreCase(method))
                .toList();
        if (fitting.isEmpty()) {
            throw Reason.WRONG_METHOD.because(
                    "This webhook takes %s only.".formatted(found.get(0).text("method")));
        }
        return fitting.stream()
                .filter(Entry::isEnabled)
                .findFirst()
                .orElseThrow(() ->
                        Reason.FORBIDDEN.because("This webhook is disabled. Switch on Enabled in its Webhook node."));
    }

    private static RefusedException noWebhook(String path) {
        return Reason.NO_FUNCTION.because("There is no webhook at “%s”.".formatted(path));
    }

    private void checkSignature(Entry entry, Context call, byte[] body) {
        if (entry.text("secret").isEmpty()) {
            return;
        }
        String secret = workflows
                .secrets()
                .find(entry.text("secret"))
                .orElseThrow(() -> Reason.FORBIDDEN.because(
                        "This webhook cannot check signatures, because its secret has no value."));
        String header = entry.text("signatureHeader");
        if (Reception.header(call, header)
                .filter(given -> new Signatures(
                                entry.text("algorithm"),
                                secret,
                                workflows.clock().instant())
                        .accepts(given.strip(), body))
                .isEmpty()) {
            throw Reason.LOGIN_NEEDED.because("The signature in the header %s is missing or wrong.".formatted(header));
        }
    }

    private static boolean responds(Program program, ComponentPlan component, Set<String> seen) {
        return seen.add(component.name())
                && component.nodes().stream()
                        .anyMatch(node -> node.type().equals(TriggerNodes.RESPONSE)
                                || program.component(node.type())
                                        .filter(inner -> responds(program, inner, seen))
                                        .isPresent());
    }

    /** The admin key is not a workflow's business. */
    private static ObjectNode headersOf(Context call) {
        ObjectNode headers = JsonNodeFactory.instance.objectNode();
        call.headerMap().forEach((name, value) -> {
            if (!name.equalsIgnoreCase(Reception.ADMIN_KEY)) {
                headers.put(name.toLowerCase(Locale.ROOT), value);
            }
        });
        return headers;
    }

    static void answerWhenReady(Context call, CompletableFuture<Answer> answer, boolean allowsBody) {
        if (answer.isDone()) {
            answer(call, answer.join(), allowsBody);
        } else {
            call.future(() -> answer.thenAccept(ready -> answer(call, ready, allowsBody)));
        }
    }

    private static void answer(Context call, Answer answer, boolean allowsBody) {
        call.status(answer.status());
        if (allowsBody && answer.body().isTextual()) {
            call.contentType("text/plain; charset=utf-8")
                    .result(answer.body().asText().getBytes(StandardCharsets.UTF_8));
        } else {
            Bodies.answer(call, allowsBody && !answer.body().isMissingNode() ? answer.body() : answer.toJson());
        }
    }
}

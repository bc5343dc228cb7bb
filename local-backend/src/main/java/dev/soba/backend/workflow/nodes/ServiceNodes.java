package dev.soba.backend.workflow.nodes;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.mail.Mail;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Mode;
import dev.soba.backend.records.Presenter;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import dev.soba.core.outside.OutsideBackends;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The nodes for settings, secrets, mail and other functions. */
final class ServiceNodes {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "DbConfig",
            Config::new,
            WorkflowNodes.SECRET,
            Secret::new,
            "noodl.cloud.sendEmail",
            SendEmail::new,
            "CloudFunction2",
            CallFunction::new);

    private ServiceNodes() {}

    private static final class Config extends RunningNode {
        Config(Place place) {
            super(place);
        }

        /** The value for the preview counts while the backend is for prototyping. */
        @Override
        protected void start() {
            RunContext context = RunContext.of(run);
            BackendData data = context.surroundings().data();
            boolean trying = data.mode() == Mode.PROTOTYPING && Values.truthy(plan.parameter("useDevValue"));
            send(
                    "value",
                    trying
                            ? plan.parameter("devValue")
                            : context.ownRecords()
                                    .read(Presenter.withFileAddresses(
                                            data.config()
                                                    .read(Caller.ADMIN)
                                                    .path("params")
                                                    .path(Values.textOrEmpty(plan.parameter("configKey"))),
                                            context.surroundings()
                                                    .filesAddress()
                                                    .get())));
        }
    }

    private static final class Secret extends RunningNode {
        Secret(Place place) {
            super(place);
        }

        /** Going on without it could send a request that lacks its key, or accept one that has none. */
        @Override
        protected void start() {
            String name = Values.textOrEmpty(plan.parameter("name"));
            RunContext.of(run)
                    .surroundings()
                    .secrets()
                    .find(name)
                    .ifPresentOrElse(
                            value -> send("value", value),
                            () -> abort(
                                    "The secret “%s” has no value. Set it in the node's properties, or on a server in its environment."
                                            .formatted(name)));
        }
    }

    private static final class SendEmail extends Action {
        SendEmail(Place place) {
            super(place, "send", "success");
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {
            Mail mail = new Mail(text("to").strip(), text("subject"), text("text"));
            return CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            Errand.required(mail.to(), "No address has arrived at To.");
                            context.surroundings().data().mailer().sendNow(mail);
                            return Map.of();
                        } catch (IOException failure) {
                            throw new NodeFailure(String.valueOf(failure.getMessage()), failure);
                        }
                    },
                    context.surroundings().workers());
        }
    }

    private static final class CallFunction extends Action {
        CallFunction(Place place) {
            super(place, "call", "success");
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {
            return context.running(text("function"), text(OutsideBackends.CHOICE))
                    .call(text("function"), prefixed("in-"))
                    .thenApply(result -> {
                        Map<String, Object> outputs = new LinkedHashMap<>();
                        if (plan.wiredOutputs().contains("result")) {
                            outputs.put("result", JsonValues.read(result));
                        }
                        result.forEachEntry((name, value) -> outputs.put("out-" + name, JsonValues.read(value)));
                        return outputs;
                    });
        }
    }
}

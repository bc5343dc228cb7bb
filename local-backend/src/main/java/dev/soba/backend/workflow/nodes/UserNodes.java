package dev.soba.backend.workflow.nodes;

import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** The nodes that work on the user who has called the function. */
final class UserNodes {
    static final Map<String, Function<Place, RunningNode>> ALL =
            Map.of("net.noodl.user.User", User::new, "net.noodl.user.SetUserProperties", SetProperties::new);

    private UserNodes() {}

    private static String callerOf(RunContext context) {
        return context.launch().userId().orElseThrow(() -> new NodeFailure("No user is logged in."));
    }

    private static final class User extends Action {
        private final Optional<Model> user = context.launch().userId().map(run.models()::get);
        private Runnable stopListening = () -> {};

        User(Place place) {
            super(place, "fetch", "fetched");
        }

        @Override
        protected void start() {
            publish();
            user.ifPresent(record -> stopListening = record.listen((name, value, old) -> {
                publish();
                pulse("changed-" + name);
                pulse("changed");
            }));
        }

        private void publish() {
            user.ifPresent(record -> {
                sendChange("id", record.id());
                Stream.of(SystemTables.USERNAME, SystemTables.EMAIL)
                        .forEach(field -> sendChange(field, record.get(field)));
                plan.wiredOutputs().stream()
                        .filter(port -> port.startsWith("prop-"))
                        .forEach(port -> sendChange(port, record.get(port.substring("prop-".length()))));
            });
            sendChange("authenticated", user.isPresent());
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {

            return Errand.done(context.ownRecords().fetch(SystemTables.USER, callerOf(context), List.of()));
        }

        @Override
        protected void stop() {
            stopListening.run();
        }
    }

    private static final class SetProperties extends Action {
        SetProperties(Place place) {
            super(place, "store", "success");
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {

            Map<String, Object> values = prefixed("prop-");
            Stream.of(SystemTables.USERNAME, SystemTables.EMAIL)
                    .filter(this::flag)
                    .forEach(field -> values.put(field, input(field)));
            return Errand.done(context.ownRecords().save(SystemTables.USER, callerOf(context), values));
        }
    }
}

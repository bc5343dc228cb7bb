package dev.soba.backend.realtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.auth.Callers;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.mail.Outbox;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.records.Access;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.StoreFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One socket, with its caller and its subscriptions. */
final class Client {
    private static final int MOST_SUBSCRIPTIONS = 200;

    private final Outlet outlet;
    private final Records records;
    private final Callers callers;
    private final View view;
    private final List<Subscription> subscriptions = new ArrayList<>(List.of(Subscription.TO_EVERYTHING));
    private boolean hasChosen;
    private Optional<String> adminKey = Optional.empty();
    private Optional<String> sessionToken = Optional.empty();
    private Caller caller = Caller.ANONYMOUS;

    Client(Outlet outlet, Records records, Callers callers, View view) {
        this.outlet = outlet;
        this.records = records;
        this.callers = callers;
        this.view = view;
    }

    /** If this is refused, the client is nobody. */
    synchronized void logIn(Optional<String> newKey, Optional<String> newToken) {
        adminKey = newKey;
        sessionToken = newToken;
        caller = Caller.ANONYMOUS;
        caller = callers.identify(adminKey, sessionToken);
    }

    /** Follows a log-out or a change of roles. */
    synchronized void refreshCaller() {
        if (sessionToken.isPresent()) {
            try {
                logIn(adminKey, sessionToken);
            } catch (RefusedException ended) {
                sessionToken = Optional.empty();
                sendError(MissingNode.getInstance(), ended);
            } catch (StoreFailure unknown) {
                // Going on as nobody would hide events unnoticed. A client that is cut off fetches anew.
                outlet.cutOff();
            }
        }
    }

    synchronized void receive(String text) {
        JsonNode message = MissingNode.getInstance();
        try {
            message = Bodies.parse("The message", text);
            outlet.send(answerTo(message).toString());
        } catch (RefusedException refusal) {
            sendError(message.path("id"), refusal);
        }
    }

    private ObjectNode answerTo(JsonNode message) {
        if (message.has("sessionToken") || message.has("masterKey")) {
            logIn(secret(message, "masterKey", adminKey), secret(message, "sessionToken", sessionToken));
        }
        JsonNode id = message.path("id");
        String collection = message.path("collection").asText("");
        ObjectNode answer = reply(
                switch (message.path("type").asText()) {
                    case "subscribe" ->
                        subscribe(
                                id, collection, message.has("where") ? message.path("where") : message.path("filter"));
                    case "unsubscribe" -> unsubscribe(id, collection);
                    case "auth" -> "authenticated";
                    case "ping" -> "pong";
                    default ->
                        throw Reason.INVALID_REQUEST.because(
                                "A message needs the type subscribe, unsubscribe, auth or ping.");
                },
                id);
        return collection.isEmpty() ? answer : answer.put("collection", collection);
    }

    private static Optional<String> secret(JsonNode message, String key, Optional<String> present) {
        return message.has(key)
                ? Optional.ofNullable(message.path(key).textValue()).filter(text -> !text.isEmpty())
                : present;
    }

    private String subscribe(JsonNode id, String collection, JsonNode where) {
        choose();
        Subscription subscription = new Subscription(id, collection, filter(collection, where));
        subscriptions.removeIf(old ->
                old.equals(subscription) || (!id.isMissingNode() && old.id().equals(id)));
        if (subscriptions.size() >= MOST_SUBSCRIPTIONS) {
            throw Reason.TOO_LARGE.because("A socket takes %d subscriptions at most.".formatted(MOST_SUBSCRIPTIONS));
        }
        subscriptions.add(subscription);
        return "subscribed";
    }

    private Filter filter(String collection, JsonNode where) {
        if (collection.equals(Subscription.SCHEMA) || collection.equals(Subscription.OUTBOX)) {
            Callers.requireAdmin(caller);
            return Filter.EVERYTHING;
        }
        if (collection.equals(Subscription.ALL_TABLES)) {
            return Filter.EVERYTHING;
        }
        Filter given =
                where.isMissingNode() || where.isNull() ? Filter.EVERYTHING : WhereReader.read(where, Dialect.PARSE);
        Filter bound = records.bind(caller, collection, given);
        Matching.checkLocal(given);
        Matching.checkLocal(bound);
        return bound;
    }

    private String unsubscribe(JsonNode id, String collection) {
        choose();
        subscriptions.removeIf(old -> id.isMissingNode()
                ? old.collection().equals(collection)
                : old.id().equals(id));
        return "unsubscribed";
    }

    /** Until it chooses, a client hears of all that it may read. */
    private void choose() {
        if (!hasChosen) {
            hasChosen = true;
            subscriptions.clear();
        }
    }

    synchronized void tell(Event event) {
        Change change = event.change();
        Table table = change.table();
        if (SystemTables.isHidden(table.name())) {
            if (table.name().equals(Outbox.TABLE.name())) {
                tellAdmin(event, Subscription.OUTBOX, "mail");
            }
        } else if (change.kind() == Change.Kind.SCHEMA) {
            tellAdmin(event, Subscription.SCHEMA, change.kind().id());
        } else {
            List<Subscription> covering =
                    subscriptions.stream().filter(one -> one.covers(table)).toList();
            if (!covering.isEmpty()) {
                tellOfRecords(event, covering);
            }
        }
    }

    private void tellAdmin(Event event, String collection, String name) {
        if (caller.admin()) {
            send(
                    event,
                    name,
                    MissingNode.getInstance(),
                    subscriptions.stream()
                            .filter(one -> one.collection().equals(collection))
                            .toList());
        }
    }

    private void tellOfRecords(Event event, List<Subscription> covering) {
        Change change = event.change();
        Access access = records.accessOf(caller);
        if (change.kind() == Change.Kind.RESET) {
            if (access.scopeIfAny(change.table(), Action.FIND).isPresent()) {
                send(event, change.kind().id(), MissingNode.getInstance(), covering);
            }
            return;
        }
        Event.Sight sight = event.sightOf(access, view);
        List<Subscription> entered = sight.after() ? matching(covering, change.after()) : List.of();
        List<Subscription> left = sight.before() ? matching(covering, change.before()) : List.of();
        boolean leaves = change.kind() == Change.Kind.SAVE && entered.isEmpty();
        send(
                event,
                leaves ? "leave" : change.kind().id(),
                leaves ? MissingNode.getInstance() : sight.record(),
                covering.stream()
                        .filter(one -> entered.contains(one) || left.contains(one))
                        .toList());
    }

    /** A subscription whose filter is too slow ends. */
    private List<Subscription> matching(List<Subscription> candidates, JsonNode record) {
        List<Subscription> matches = new ArrayList<>();
        for (Subscription subscription : candidates) {
            try {
                if (subscription.matches(record)) {
                    matches.add(subscription);
                }
            } catch (RefusedException refusal) {
                subscriptions.remove(subscription);
                sendError(subscription.id(), refusal);
            }
        }
        return matches;
    }

    private void send(Event event, String name, JsonNode record, List<Subscription> concerned) {
        if (!concerned.isEmpty()) {
            outlet.send(event.message(
                    name,
                    record,
                    concerned.stream()
                            .map(Subscription::id)
                            .filter(id -> !id.isMissingNode())
                            .toList()));
        }
    }

    private void sendError(JsonNode id, RefusedException refusal) {
        outlet.send(reply("error", id)
                .put("error", refusal.getMessage())
                .put("code", refusal.reason().code())
                .toString());
    }

    private static ObjectNode reply(String type, JsonNode id) {
        ObjectNode reply = JsonNodeFactory.instance.objectNode().put("type", type);
        return id.isMissingNode() ? reply : reply.set("id", id);
    }

    void ping() {
        outlet.ping();
    }
}

package dev.soba.backend.realtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.records.Access;
import dev.soba.backend.records.Presenter;
import dev.soba.backend.records.View;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.store.Change;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The messages that tell of one change. Clients that may see the same share one, so it is written once. */
final class Event {
    private final Change change;
    private final long time;
    private final Map<List<Object>, String> messages = new HashMap<>();
    private final Map<List<Object>, Sight> sights = new HashMap<>();

    /** What one caller may know of the change. */
    record Sight(boolean before, boolean after, JsonNode record) {}

    Event(Change change, long time) {
        this.change = change;
        this.time = time;
    }

    Change change() {
        return change;
    }

    Sight sightOf(Access access, View view) {
        return sights.computeIfAbsent(
                List.of(access, view),
                key -> new Sight(
                        mayList(access, change.before()),
                        mayList(access, change.after()),
                        new Presenter(access).present(change.table(), change.record(), view)));
    }

    /** A stream of changes tells as much as a list, so it needs the same right. */
    private boolean mayList(Access access, JsonNode record) {
        return !record.isMissingNode() && access.allows(change.table(), Action.FIND, record);
    }

    /** The record may be a missing node, for a message that only names it. */
    String message(String name, JsonNode record, List<JsonNode> subscriptionIds) {
        return messages.computeIfAbsent(List.of(name, record, subscriptionIds), key -> {
            ObjectNode message = JsonNodeFactory.instance.objectNode().put("event", name);
            ObjectNode data = message.putObject("data")
                    .put("type", name)
                    .put("collection", change.table().name());
            change.record().optional(Managed.ID).ifPresent(id -> data.set(Managed.ID, id));
            if (!record.isMissingNode()) {
                data.set("object", record);
            }
            message.putArray("subscriptions").addAll(subscriptionIds);
            return message.put("timestamp", time).toString();
        });
    }
}

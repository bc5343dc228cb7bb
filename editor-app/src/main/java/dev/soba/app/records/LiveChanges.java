package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.database.ChangeFeed;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Tells which tables the backend changed, a few times a second at most however busy it is. */
final class LiveChanges implements ChangeFeed.Listener {
    private static final long PAUSE_MILLIS = 200;

    private final String table;
    private final Executor later;
    private final Consumer<Set<String>> onChange;
    private final Set<String> changed = new HashSet<>();

    LiveChanges(String table, Executor ui, Consumer<Set<String>> onChange) {
        this.table = table;
        this.onChange = onChange;
        later = CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, ui);
    }

    @Override
    public void changed(String event, JsonNode data) {
        note(event.equals("reset") ? table : data.path("collection").asText(table));
    }

    @Override
    public void subscribed() {
        note(table);
    }

    private synchronized void note(String name) {
        if (changed.isEmpty()) {
            later.execute(() -> onChange.accept(drain()));
        }
        changed.add(name);
    }

    private synchronized Set<String> drain() {
        Set<String> names = Set.copyOf(changed);
        changed.clear();
        return names;
    }
}

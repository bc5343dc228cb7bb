package dev.soba.backend.postgres;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.StoredSchema;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.StoreFailure;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The changes of the last minutes, numbered without gaps in the order of their commits. Each server reads on from the
 * last that it has told its listeners of, so neither their size nor a broken connection loses one.
 */
final class CommitLog {
    private static final Logger LOG = LoggerFactory.getLogger(CommitLog.class);
    private static final int COMMITS_AT_ONCE = 50;

    private final List<Consumer<List<Change>>> listeners = new CopyOnWriteArrayList<>();
    private long told;

    CommitLog(Link link) {
        told = newest(link);
    }

    private static long newest(Link link) {
        return link.number(new Sql("SELECT number FROM head"));
    }

    /** Waits until no server writes, and keeps all others waiting until the transaction ends. Gives its number. */
    static long takeTurn(Link link) {
        return link.number(new Sql("SELECT number + 1 FROM head FOR UPDATE"));
    }

    static void append(Link link, long number, List<Change> changes) {
        link.execute(new Sql("WITH moved AS (UPDATE head SET number = ")
                .value(number)
                .add(" RETURNING number) INSERT INTO commits (number, changes) SELECT number, ")
                .value(write(changes))
                .add(" FROM moved RETURNING " + Follower.Topic.COMMITS.notifying()));
    }

    /** The newest stays, by which a server that was away sees that it has missed some. */
    static void prune(Link link) {
        link.execute(
                "DELETE FROM commits WHERE at < now() - interval '10 minutes' AND number < (SELECT number FROM head)");
    }

    void listen(Consumer<List<Change>> listener) {
        listeners.add(listener);
    }

    /** Tells of this server's own commit, after any that came before it. */
    synchronized void tellOwn(long number, List<Change> changes, Pool pool) {
        try {
            if (number > told + 1) {
                pool.change(link -> readUpTo(link, number - 1));
            }
            if (number == told + 1) {
                told = number;
                tell(changes);
            }
        } catch (StoreFailure failure) {
            LOG.debug("A saved write is told of once the database is back.", failure);
        }
    }

    synchronized void catchUp(Link link) {
        readUpTo(link, newest(link));
    }

    private void readUpTo(Link link, long last) {
        while (told != last) {
            List<Map.Entry<Long, String>> commits = link.query(
                    new Sql("SELECT number, changes FROM commits WHERE number BETWEEN ")
                            .value(told + 1)
                            .add(" AND ")
                            .value(Math.min(last, told + COMMITS_AT_ONCE))
                            .add(" ORDER BY number"),
                    row -> Map.entry(row.getLong(1), row.getString(2)));
            if (commits.isEmpty() || commits.get(0).getKey() != told + 1) {
                // They were pruned, or the database was put back to an earlier state.
                Collection<Table> tables =
                        StoredSchema.UNREAD.refreshed(link).schema().tables().values();
                told = last;
                tell(Change.ofReplaced(tables));
                return;
            }
            for (Map.Entry<Long, String> commit : commits) {
                told = commit.getKey();
                tell(read(Rows.parse(commit.getValue())));
            }
        }
    }

    private void tell(List<Change> changes) {
        for (Consumer<List<Change>> listener : listeners) {
            try {
                listener.accept(changes);
            } catch (RuntimeException failure) {
                LOG.error("A listener failed on a saved write", failure);
            }
        }
    }

    private static JsonNode write(List<Change> changes) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode shapes = json.putArray("tables");
        ArrayNode written = json.putArray("changes");
        Map<Table, Integer> places = new HashMap<>();
        for (Change change : changes) {
            int place = places.computeIfAbsent(
                    change.table(), table -> shapes.add(SchemaJson.write(table)).size() - 1);
            ObjectNode entry =
                    written.addObject().put("kind", change.kind().name()).put("table", place);
            change.before().asOptional().ifPresent(record -> entry.set("before", record));
            change.after().asOptional().ifPresent(record -> entry.set("after", record));
        }
        return json;
    }

    private static List<Change> read(JsonNode json) {
        List<Table> shapes =
                json.path("tables").valueStream().map(SchemaJson::read).toList();
        return json.path("changes")
                .valueStream()
                .map(entry -> new Change(
                        Change.Kind.valueOf(entry.path("kind").asText()),
                        shapes.get(entry.path("table").asInt()),
                        entry.path("before"),
                        entry.path("after")))
                .toList();
    }
}

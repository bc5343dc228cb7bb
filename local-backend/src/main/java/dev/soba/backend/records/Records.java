package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Query;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.Transaction;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads and writes records for callers. Every route and the editor go through here, so the access rules hold for all. */
public final class Records {
    private static final int LARGEST_BATCH = 1000;

    private final Store store;
    private final Mode mode;
    private final Clock clock;
    private final Map<String, TableHook> hooks;

    public Records(Store store, Mode mode, Clock clock, Map<String, TableHook> hooks) {
        this.store = store;
        this.mode = mode;
        this.clock = clock;
        this.hooks = Map.copyOf(hooks);
    }

    public Access accessOf(Caller caller) {
        return new Access(mode, caller);
    }

    private <T> T read(Caller caller, String table, BiFunction<Binder, Table, T> work) {
        return store.read(snapshot -> {
            Binder binder = new Binder(snapshot, accessOf(caller));
            return work.apply(binder, binder.table(table));
        });
    }

    /** A record that the caller may not read is refused like one that does not exist. */
    public ObjectNode get(Caller caller, String name, String id, View view) {
        return read(caller, name, (binder, table) -> {
            Predicate<JsonNode> allowed = new Matching().records(binder.access().scope(table, Action.GET));
            return (binder.exists(table) ? binder.snapshot().get(name, id) : Optional.<ObjectNode>empty())
                    .filter(allowed)
                    .map(record -> new Presenter(binder.access(), binder.snapshot()).present(table, record, view))
                    .orElseThrow(() -> noRecord(name, id));
        });
    }

    static RefusedException noRecord(String table, String id) {
        return Reason.NOT_FOUND.because("The table “%s” has no record “%s”.".formatted(table, id));
    }

    public Page list(Caller caller, String name, Query query, View view, boolean counts) {
        return read(caller, name, (binder, table) -> {
            List<ObjectNode> records = new ArrayList<>();
            if (query.limit() > 0 || !counts) {
                forEach(binder, table, query, view, records::add);
            }
            return new Page(
                    records, counts ? OptionalLong.of(count(binder, table, query.filter())) : OptionalLong.empty());
        });
    }

    /** Hands over the matches one by one, however many there are. */
    public void forEach(Caller caller, String name, Query query, View view, Consumer<ObjectNode> action) {
        read(caller, name, (binder, table) -> {
            forEach(binder, table, query, view, action);
            return table;
        });
    }

    private static void forEach(Binder binder, Table table, Query query, View view, Consumer<ObjectNode> action) {
        Query scoped = binder.scoped(table, query);
        if (binder.exists(table)) {
            Presenter presenter = new Presenter(binder.access(), binder.snapshot());
            binder.snapshot()
                    .forEach(table.name(), scoped, record -> action.accept(presenter.present(table, record, view)));
        }
    }

    public long count(Caller caller, String name, Filter filter) {
        return read(caller, name, (binder, table) -> count(binder, table, filter));
    }

    private static long count(Binder binder, Table table, Filter filter) {
        Filter scoped = binder.scoped(table, filter, Action.COUNT);
        return binder.exists(table) ? binder.snapshot().count(table.name(), scoped) : 0;
    }

    /** The different values of a field in rising order, where each item of an array counts as one. */
    public List<JsonNode> distinct(Caller caller, String name, String field, Filter filter, View view) {
        return read(caller, name, (binder, table) -> new Aggregator(binder, table, view).distinct(field, filter));
    }

    /** Runs a pipeline of stages, such as {@code {"$match": …}} and {@code {"$group": …}}. */
    public List<ObjectNode> aggregate(Caller caller, String name, List<JsonNode> stages, View view) {
        return read(caller, name, (binder, table) -> new Aggregator(binder, table, view).run(stages));
    }

    /** The filter in the form that {@link Matching} takes, if the caller may list the table at all. */
    public Filter bind(Caller caller, String name, Filter filter) {
        return read(caller, name, (binder, table) -> {
            if (binder.access().scopeIfAny(table, Action.FIND).isEmpty()) {
                throw binder.access().refusal(table, Action.FIND);
            }
            return binder.bind(table, filter);
        });
    }

    /** Returns the record afterwards, or only its id and times if the caller may not read it. */
    public ObjectNode apply(Caller caller, Write write, View view) {
        Write prepared = prepared(write);
        return store.write(transaction -> writer(transaction, caller).apply(prepared, hookOf(write), view));
    }

    /** Carries out all writes or none. A refusal names the one that caused it. */
    public List<ObjectNode> applyAll(Caller caller, List<Write> writes, View view) {
        if (writes.size() > LARGEST_BATCH) {
            throw Reason.TOO_LARGE.because(
                    "The batch has more than the limit of %d requests.".formatted(LARGEST_BATCH));
        }
        List<Write> prepared = eachOf(writes, this::prepared);
        return store.write(transaction -> {
            RecordWriter writer = writer(transaction, caller);
            return eachOf(prepared, write -> writer.apply(write, hookOf(write), view));
        });
    }

    /** Carries out all of the admin's writes or none, on fields that exist, and returns what takes them back. */
    public Reversal applyReversibly(List<Write> writes) {
        List<Write> prepared = writes.stream().map(this::prepared).toList();
        return store.write(transaction -> reversibleWriter(transaction).apply(prepared));
    }

    /** Takes writes back, all or none, and returns what brings them about again. */
    public Reversal reverse(Reversal reversal) {
        return store.write(transaction -> reversibleWriter(transaction).reverse(reversal));
    }

    private ReversibleWriter reversibleWriter(Transaction transaction) {
        return new ReversibleWriter(writer(transaction, Caller.ADMIN), this::hookOf);
    }

    /** Maps the requests of a batch, and names the one that is refused. */
    public static <T, R> List<R> eachOf(List<T> requests, Function<T, R> step) {
        List<R> results = new ArrayList<>();
        for (T request : requests) {
            try {
                results.add(step.apply(request));
            } catch (RefusedException refusal) {
                throw refusal.at("Nothing was saved. Request %d of %d".formatted(results.size() + 1, requests.size()));
            }
        }
        return results;
    }

    /** What the backend sets itself is ignored, so that a client can send a record back as it got it. */
    private Write prepared(Write write) {
        ObjectNode values = write.values().objectNode();
        write.values().forEachEntry((key, value) -> {
            String field = FieldPath.of(key).column();
            boolean echoed = (Managed.includes(field) && !field.equals(Managed.ACL))
                    || key.equals(Typed.KIND)
                    || (key.equals(Typed.CLASS_NAME) && value.asText().equals(write.table()));
            if (!echoed) {
                values.set(key, value);
            }
        });
        hookOf(write).prepare(values);
        return write.withValues(values);
    }

    private TableHook hookOf(Write write) {
        return hooks.getOrDefault(write.table(), TableHook.NONE);
    }

    private RecordWriter writer(Transaction transaction, Caller caller) {
        return new RecordWriter(transaction, accessOf(caller), clock.instant(), true);
    }
}

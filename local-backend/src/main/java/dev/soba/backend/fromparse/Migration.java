package dev.soba.backend.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.fromparse.Ledger.Bookmark;
import dev.soba.backend.fromparse.PageWriter.Links;
import dev.soba.backend.fromparse.Report.Note;
import dev.soba.backend.fromparse.Report.Tally;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.store.Transaction;
import dev.soba.backend.threads.Daemons;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Copies a Parse Server into a backend, a page of records at a time. Run again, it goes on after the last whole page. */
public final class Migration {
    private static final int REQUESTS_AT_ONCE = 4;
    private static final String DEFAULTS = "Default values";
    private static final String CONFIG = "Config";

    private final ParseServer server;
    private final BackendData data;
    private final Ledger ledger;
    private final FileCopier files;
    private final Consumer<Report> progress;
    private final ExecutorService requests =
            Executors.newFixedThreadPool(REQUESTS_AT_ONCE, Daemons.named("soba-from-parse"));

    private Migration(ParseServer server, BackendData data, Ledger ledger, Consumer<Report> progress) {
        this.server = server;
        this.data = data;
        this.ledger = ledger;
        this.progress = progress;
        files = new FileCopier(server, data);
    }

    /** What the server holds, and what of its schema would stay behind. */
    public static Report survey(ParseServer server) throws IOException {
        Notes notes = new Notes();
        List<Tally> classes = new ArrayList<>();
        List<JsonNode> schemas = schemasOf(server);
        new Shapes(notes).tablesFor(schemas, SystemTables.VISIBLE);
        for (String name : Shapes.classesOfTheApp(schemas)) {
            classes.add(new Tally(name, server.count(name), 0));
        }
        return new Report(classes, 0, notes.all(), false);
    }

    /** How far the migration into a backend has come, if one was begun. */
    public static Optional<Report> reportOf(BackendData data) throws IOException {
        return Ledger.in(data.store()).map(Ledger::report);
    }

    /**
     * Begins or resumes. One that has finished is not run again.
     *
     * @param progress is called on the calling thread
     * @throws IOException with a message for people
     * @throws CancellationException if the server's work was cancelled
     */
    public static Report run(ParseServer server, BackendData data, Consumer<Report> progress) throws IOException {
        Ledger ledger = Ledger.in(data.store()).orElseGet(() -> new Ledger(server.link()));
        if (!ledger.source().equals(server.link())) {
            throw new IOException("This backend holds a migration from %s. Use a new one for another server."
                    .formatted(ledger.source().endpoint()));
        }
        if (!ledger.report().finished()) {
            new Migration(server, data, ledger, progress).copyAll();
        }
        return ledger.report();
    }

    /** In an order of their own, so that of two names that clash the same one stays behind in every run. */
    private static List<JsonNode> schemasOf(ParseServer server) throws IOException {
        return server.schemas().stream()
                .sorted(Comparator.comparing(Shapes::nameOf))
                .toList();
    }

    private void copyAll() throws IOException {
        try {
            List<JsonNode> schemas = schemasOf(server);
            List<Table> tables = defineTables(schemas);
            recount(schemas);
            for (Table table : tables) {
                copy(table);
            }
            copyConfig();
            recount(schemas);
            finish(tables);
        } catch (StoreFailure | RefusedException failure) {
            throw new IOException(failure.getMessage(), failure);
        } finally {
            endRequests();
        }
    }

    /** None may write a file or use the store once the run is over. */
    private void endRequests() {
        requests.shutdownNow();
        try {
            requests.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private List<Table> defineTables(List<JsonNode> schemas) throws IOException {
        commit(transaction -> transaction.defineIfAbsent(FileCopier.TABLE));
        ledger.setFiles(files.count());
        ledger.notes().forget(DEFAULTS); // Each run reads the schema anew.
        copyFiles(DEFAULTS, schemas);
        List<Table> tables = new ArrayList<>();
        commit(transaction -> {
            tables.addAll(new Shapes(ledger.notes())
                    .tablesFor(schemas, transaction.schema().visible()));
            tables.forEach(transaction::define);
        });
        return tables;
    }

    /** A class that was refused is counted too, so that the check cannot pass without it. */
    private void recount(List<JsonNode> schemas) throws IOException {
        for (String name : Shapes.classesOfTheApp(schemas)) {
            long here = data.store()
                    .read(snapshot ->
                            snapshot.schema().table(name).isPresent() ? snapshot.count(name, Filter.EVERYTHING) : 0);
            ledger.recount(name, server.count(name), here);
        }
        progress.accept(ledger.report());
    }

    private void copy(Table table) throws IOException {
        String name = table.name();
        Optional<Bookmark> known = ledger.bookmark(name);
        Bookmark start = known.isPresent() ? known.get() : new Bookmark("", server.lastChange(name));
        ledger.advance(name, start, 0);
        List<JsonNode> page = server.recordsAfter(name, start.after());
        while (!page.isEmpty()) {
            Bookmark next = new Bookmark(Managed.idOf(page.get(page.size() - 1)), start.lastChange());
            copyPage(table, page, next);
            progress.accept(ledger.report());
            page = server.recordsAfter(name, next.after());
        }
    }

    private void copyPage(Table table, List<JsonNode> page, Bookmark next) throws IOException {
        List<Future<Links>> asked = new ArrayList<>();
        for (Column column : table.columns()) {
            if (column.type() == ColumnType.RELATION) {
                page.stream()
                        .map(Managed::idOf)
                        .forEach(id -> asked.add(requests.submit(
                                () -> new Links(id, column.name(), server.related(table.name(), id, column)))));
            }
        }
        List<Links> links = new ArrayList<>();
        for (Future<Links> answer : asked) {
            links.add(await(answer));
        }
        copyFiles(table.name(), page);
        commit(transaction -> ledger.advance(
                table.name(),
                next,
                new PageWriter(transaction, table, ledger.notes(), data.clock().instant()).write(page, links)));
    }

    /** Points the values at the copies. They lose their address, which the backend gives each caller anew. */
    private void copyFiles(String place, List<JsonNode> values) throws IOException {
        Map<String, List<ObjectNode>> mentions = values.stream()
                .flatMap(Typed::filesWithin)
                .collect(Collectors.groupingBy(FileCopier::nameOf, LinkedHashMap::new, Collectors.toList()));
        Map<String, Future<FileCopier.Outcome>> asked = new LinkedHashMap<>();
        mentions.forEach((name, same) -> asked.put(name, requests.submit(() -> files.copy(same.get(0)))));
        for (Map.Entry<String, Future<FileCopier.Outcome>> answer : asked.entrySet()) {
            FileCopier.Outcome outcome = await(answer.getValue());
            outcome.name()
                    .ifPresentOrElse(
                            local -> mentions.getOrDefault(answer.getKey(), List.of())
                                    .forEach(file -> file.put("name", local).remove("url")),
                            () -> ledger.notes()
                                    .count(place, "The file is not copied. " + outcome.trouble(), answer.getKey()));
            if (outcome.isNew()) {
                ledger.setFiles(ledger.report().files() + 1);
                progress.accept(ledger.report());
            }
        }
    }

    private void copyConfig() throws IOException {
        JsonNode config = server.config();
        copyFiles(CONFIG, List.of(config));
        JsonNode present = data.config().read(Caller.ADMIN).path("params");
        config.path("params").forEachEntry((name, value) -> {
            if (!present.has(name)) {
                ObjectNode change = JsonNodeFactory.instance.objectNode();
                change.putObject("params").set(name, value);
                change.putObject("masterKeyOnly")
                        .put(name, config.path("masterKeyOnly").path(name).asBoolean());
                try {
                    data.config().update(change);
                } catch (RefusedException refusal) {
                    ledger.notes().put(CONFIG + "." + name, "The value is not copied. " + refusal.getMessage());
                }
            } else if (!present.path(name).equals(value)) {
                ledger.notes().put(CONFIG + "." + name, "The backend keeps the value that it had.");
            }
        });
    }

    private void finish(List<Table> tables) throws IOException {
        for (Table table : tables) {
            long changed = server.countChangedAfter(
                    table.name(), ledger.bookmark(table.name()).orElseThrow().lastChange());
            if (changed > 0) {
                ledger.notes()
                        .put(new Note(
                                table.name(),
                                "The record was saved in Parse after the copying began, so it may be missing or older here. For an exact copy, start over while nobody uses the app.",
                                changed,
                                List.of()));
            }
        }
        commit(transaction -> {
            tables.forEach(table -> table.columns().stream()
                    .filter(column -> column.type() == ColumnType.POINTER)
                    .forEach(column -> noteDangling(transaction, table.name(), column)));
            ledger.finish();
        });
    }

    private void noteDangling(Snapshot snapshot, String table, Column pointer) {
        Filter dangling = new Filter.Comparison(pointer.name(), Operator.EXISTS, BooleanNode.TRUE);
        if (snapshot.schema().table(pointer.target()).isPresent()) {
            dangling = Filter.both(
                    dangling,
                    new Filter.Not(
                            new Filter.InQuery(pointer.name(), pointer.target(), Managed.ID, Filter.EVERYTHING)));
        }
        long count = snapshot.count(table, dangling);
        if (count > 0) {
            ledger.notes()
                    .put(new Note(
                            table + "." + pointer.name(),
                            "The pointer is copied, but “%s” has no such record.".formatted(pointer.target()),
                            count,
                            snapshot.find(table, Query.where(dangling).page(Notes.MOST_EXAMPLES, 0)).stream()
                                    .map(Managed::idOf)
                                    .toList()));
        }
    }

    private void commit(Consumer<Transaction> work) {
        data.store()
                .change(work.andThen(
                        transaction -> ledger.save(transaction, data.clock().instant())));
    }

    private static <T> T await(Future<T> answer) throws IOException {
        try {
            return answer.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}

package dev.soba.backend.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.fromparse.Report.Tally;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.Transaction;
import dev.soba.core.project.BackendLink;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far a migration is. It is saved in the transaction of the records that it counts, so the two never disagree. */
final class Ledger {
    private static final int VERSION = 1;
    private static final String ID = "ledger";
    private static final String STATE = "state";
    private static final Table TABLE = Table.named("_FromParse", Column.of(STATE, ColumnType.OBJECT));
    private static final JsonMapper JSON = new JsonMapper();

    private final BackendLink.Parse source;
    private final Map<String, Bookmark> bookmarks = new HashMap<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Notes notes = new Notes();
    private long files;
    private boolean finished;

    /**
     * The place in one class.
     *
     * @param after the id of the last record that was read, or empty
     * @param lastChange when the class was last changed before its first record was read
     */
    record Bookmark(String after, String lastChange) {}

    record Stored(int version, BackendLink.Parse source, Map<String, Bookmark> bookmarks, Report report) {}

    Ledger(BackendLink.Parse source) {
        this.source = source;
    }

    static Optional<Ledger> in(Store store) throws IOException {
        Optional<JsonNode> state = store.read(snapshot -> snapshot.schema()
                .table(TABLE.name())
                .flatMap(table -> snapshot.get(table.name(), ID))
                .map(record -> record.path(STATE)));
        if (state.isEmpty()) {
            return Optional.empty();
        }
        if (state.get().path("version").asInt() != VERSION) {
            throw new IOException("A newer version of Soba began this migration. Update Soba, or start over.");
        }
        Stored stored = JSON.treeToValue(state.get(), Stored.class);
        Ledger ledger = new Ledger(stored.source());
        ledger.bookmarks.putAll(stored.bookmarks());
        stored.report().classes().forEach(tally -> ledger.tallies.put(tally.name(), tally));
        stored.report().notes().forEach(ledger.notes::put);
        ledger.files = stored.report().files();
        ledger.finished = stored.report().finished();
        return Optional.of(ledger);
    }

    void save(Transaction transaction, Instant now) {
        ObjectNode values =
                JSON.createObjectNode().set(STATE, JSON.valueToTree(new Stored(VERSION, source, bookmarks, report())));
        transaction.defineIfAbsent(TABLE);
        transaction
                .get(TABLE.name(), ID)
                .ifPresentOrElse(
                        record -> transaction.update(TABLE.name(), record, values),
                        () -> transaction.insert(
                                TABLE.name(), Managed.newRecord(ID, now).setAll(values)));
    }

    BackendLink.Parse source() {
        return source;
    }

    Notes notes() {
        return notes;
    }

    Optional<Bookmark> bookmark(String className) {
        return Optional.ofNullable(bookmarks.get(className));
    }

    void advance(String className, Bookmark bookmark, long copied) {
        bookmarks.put(className, bookmark);
        tallies.computeIfPresent(className, (name, tally) -> new Tally(name, tally.inParse(), tally.copied() + copied));
    }

    /** Takes the counts of both sides. Records that have gone from the table since no longer count as copied. */
    void recount(String className, long inParse, long here) {
        long copied =
                tallies.getOrDefault(className, new Tally(className, 0, 0)).copied();
        tallies.put(className, new Tally(className, inParse, Math.min(copied, here)));
    }

    void setFiles(long count) {
        files = count;
    }

    void finish() {
        finished = true;
    }

    Report report() {
        return new Report(List.copyOf(tallies.values()), files, notes.all(), finished);
    }
}

package dev.soba.backend.mail;

import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Store;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The latest mails that were not sent, because no SMTP server is set or because it failed. */
public record Outbox(Store store, Clock clock) {
    private static final int KEPT = 200;

    public static final Table TABLE = Table.named(
            "_Outbox",
            Column.of("to", ColumnType.STRING),
            Column.of("subject", ColumnType.STRING),
            Column.of("text", ColumnType.STRING),
            Column.of("failure", ColumnType.STRING));

    /**
     * A mail in the outbox.
     *
     * @param failure why the SMTP server did not take it, if one is set
     */
    public record Entry(Mail mail, Instant time, Optional<String> failure) {}

    void keep(Mail mail, Optional<String> failure) {
        store.change(transaction -> {
            transaction.insert(
                    TABLE.name(),
                    Managed.newRecord(Managed.newId(), clock.instant())
                            .put("to", mail.to())
                            .put("subject", mail.subject())
                            .put("text", mail.text())
                            .put("failure", failure.orElse(null)));
            transaction
                    .find(TABLE.name(), newestFirst().page(Query.UNLIMITED, KEPT))
                    .forEach(old -> transaction.delete(TABLE.name(), old));
        });
    }

    /** Newest first. */
    public List<Entry> latest() {
        return store.read(snapshot -> snapshot.find(TABLE.name(), newestFirst())).stream()
                .map(record -> new Entry(
                        new Mail(
                                record.path("to").asText(),
                                record.path("subject").asText(),
                                record.path("text").asText()),
                        Instant.parse(record.path(Managed.CREATED_AT).asText()),
                        Optional.ofNullable(record.path("failure").textValue())))
                .toList();
    }

    public void clear() {
        store.change(transaction -> transaction.clear(TABLE.name()));
    }

    private static Query newestFirst() {
        return Query.where(Filter.EVERYTHING).sortedBy("-" + Managed.CREATED_AT);
    }
}

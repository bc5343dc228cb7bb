package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Transaction;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What users log in with, in a table of its own that no route reaches. It has a record for each user, under the same id.
 * Names and addresses are in lower case there, so that two accounts never differ only in case.
 */
final class Logins {
    private static final String HASH = "hash";

    static final Table TABLE = Table.named(
            "_Login",
            Column.of(SystemTables.USERNAME, ColumnType.STRING).withUnique(true),
            Column.of(SystemTables.EMAIL, ColumnType.STRING).withUnique(true),
            Column.of(HASH, ColumnType.STRING));

    private Logins() {}

    static String folded(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** The id of the user with this user name or e-mail address. */
    static Optional<String> userWith(Snapshot snapshot, String field, String value) {
        return snapshot.first(TABLE.name(), Filter.equalTo(field, folded(value)))
                .map(Managed::idOf);
    }

    static PasswordHash hashOf(Snapshot snapshot, String userId) {
        return snapshot.get(TABLE.name(), userId)
                .map(login -> login.path(HASH).textValue())
                .map(PasswordHash::new)
                .orElse(PasswordHash.NONE);
    }

    /** Notes the name and address among a user's new values, and a new password. */
    static void save(
            Transaction transaction, String userId, JsonNode values, Optional<PasswordHash> password, Instant now) {
        ObjectNode changes = JsonNodeFactory.instance.objectNode().put(Managed.UPDATED_AT, Times.format(now));
        for (String field : List.of(SystemTables.USERNAME, SystemTables.EMAIL)) {
            JsonNode value = values.path(field);
            if (value.isTextual()) {
                checkFree(transaction, userId, field, value.asText());
                changes.put(field, folded(value.asText()));
            } else if (!value.isMissingNode()) {
                changes.putNull(field);
            }
        }
        password.ifPresent(hash -> changes.put(HASH, hash.text()));
        transaction
                .get(TABLE.name(), userId)
                .ifPresentOrElse(
                        login -> transaction.update(TABLE.name(), login, changes),
                        () -> transaction.insert(
                                TABLE.name(), Managed.newRecord(userId, now).setAll(changes)));
    }

    private static void checkFree(Snapshot snapshot, String userId, String field, String value) {
        if (userWith(snapshot, field, value)
                .filter(other -> !other.equals(userId))
                .isPresent()) {
            throw field.equals(SystemTables.USERNAME)
                    ? Reason.USERNAME_TAKEN.because("An account with this user name already exists.")
                    : Reason.EMAIL_TAKEN.because("An account with this e-mail address already exists.");
        }
    }

    static void remove(Transaction transaction, String userId) {
        transaction.deleteAll(TABLE.name(), Filter.equalTo(Managed.ID, userId));
    }
}

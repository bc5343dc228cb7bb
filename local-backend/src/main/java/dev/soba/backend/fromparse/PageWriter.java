package dev.soba.backend.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.auth.CopiedUsers;
import dev.soba.backend.query.Filter;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import dev.soba.backend.store.Load;
import dev.soba.backend.store.Transaction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds copied records to a table as a bulk load, which starts no workflow and sends no mail. */
record PageWriter(Transaction transaction, Table table, Notes notes, Instant now) {
    /** The ids that one record holds in one relation. */
    record Links(String owner, String field, List<String> targets) {}

    /** Returns how many records were added. */
    int write(List<JsonNode> records, List<Links> links) {
        List<Column> columns = table.allColumns().stream()
                .filter(column -> column.type() != ColumnType.RELATION)
                .toList();
        Set<List<Object>> uniqueValues = new HashSet<>();
        Set<String> added = new HashSet<>();
        List<Load.Row> rows = new ArrayList<>();
        for (JsonNode record : records) {
            if (isFree(record, columns, uniqueValues)) {
                added.add(Managed.idOf(record));
                rows.add(new Load.Row(
                        rows.size() + 1L,
                        columns.stream().map(column -> stored(column, record)).toList()));
                if (table.name().equals(SystemTables.USER)) {
                    admit(record);
                }
            }
        }
        transaction.load(
                new Load(
                        table.name(),
                        columns.stream().map(Column::name).toList(),
                        JsonNodeFactory.instance.objectNode()),
                rows.iterator());
        links.stream()
                .filter(link -> added.contains(link.owner()) && !link.targets().isEmpty())
                .forEach(link -> transaction.relate(table.name(), link.field(), link.owner(), link.targets()));
        return rows.size();
    }

    private boolean isFree(JsonNode record, List<Column> columns, Set<List<Object>> ofThisPage) {
        for (Column column : columns) {
            JsonNode value = record.path(column.name());
            if ((column.unique() || column.name().equals(Managed.ID))
                    && value.isTextual()
                    && (!ofThisPage.add(List.of(column.name(), value))
                            || transaction
                                    .first(table.name(), Filter.equalTo(column.name(), value.asText()))
                                    .isPresent())) {
                notes.count(
                        table.name(),
                        "The record is not copied, because one with the same %s is here already."
                                .formatted(column.name()),
                        Managed.idOf(record));
                return false;
            }
        }
        return true;
    }

    private JsonNode stored(Column column, JsonNode record) {
        JsonNode value = record.path(column.name());
        boolean isAcl = column.name().equals(Managed.ACL);
        try {
            JsonNode stored = StoredValues.of(column, isAcl && !value.isMissingNode() ? Acl.checked(value) : value);
            if (!stored.isNull() || isAcl || !Managed.includes(column.name())) {
                return stored;
            }
        } catch (RefusedException refusal) {
            if (!Managed.includes(column.name())) {
                note(
                        column.name(),
                        "The value is left empty, because it is not %s that the backend can hold."
                                .formatted(column.type().description()),
                        record);
                return NullNode.getInstance();
            }
        }
        if (isAcl) {
            note(column.name(), "The ACL cannot be read, so the record is for the admin alone.", record);
            return JsonNodeFactory.instance.objectNode();
        }
        note(column.name(), "The record has no such time, and got that of the migration.", record);
        return TextNode.valueOf(Times.format(now));
    }

    private void admit(JsonNode user) {
        for (String field : CopiedUsers.admit(transaction, user, now)) {
            note(
                    field,
                    "Another user has the same but for upper and lower case. Change it, so that this user can log in with it.",
                    user);
        }
        if (user.path(SystemTables.EMAIL).asText("").isBlank()) {
            note(
                    SystemTables.EMAIL,
                    "Without an address, the user cannot ask for a password reset. Add one, or set a password.",
                    user);
        }
        if (!user.path("authData").isEmpty()) {
            note("authData", "Anonymous log-ins and those through other services are not copied.", user);
        }
    }

    private void note(String field, String text, JsonNode record) {
        notes.count(table.name() + "." + field, text, Managed.idOf(record));
    }
}

package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import dev.soba.backend.store.Transaction;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Carries out one caller's writes within a transaction. */
record RecordWriter(Transaction transaction, Access access, Instant now, boolean checksRequired) {
    private static final int DEEPEST_PATH = 16;

    /** A writer of earlier states, which may be older than the rule that a field is required. */
    RecordWriter restoring() {
        return new RecordWriter(transaction, access, now, false);
    }

    /** Returns the record afterwards, as far as the caller may see it. */
    ObjectNode apply(Write write, TableHook hook, View view) {
        Binder binder = new Binder(transaction, access);
        Table table = binder.table(write.table());
        Filter scope = access.scope(table, write.action());
        Predicate<JsonNode> allowed = new Matching().records(scope);
        if (write.action() == Action.CREATE) {
            if (!binder.exists(table)) {
                Names.checkNewTable(table.name(), transaction.schema().tables().keySet());
                transaction.define(table);
            }
            hook.beforeWrite(transaction, access.caller(), write, MissingNode.getInstance());
            return shown(write, create(grown(table, write), write, allowed), view);
        }
        ObjectNode before = (binder.exists(table)
                        ? transaction.get(table.name(), write.id())
                        : Optional.<ObjectNode>empty())
                .filter(allowed)
                .orElseThrow(() -> Records.noRecord(table.name(), write.id()));
        hook.beforeWrite(transaction, access.caller(), write, before);
        if (write.action() == Action.DELETE) {
            transaction.delete(table.name(), before);
            return before.objectNode();
        }
        return shown(write, update(grown(table, write), write, before), view);
    }

    private ObjectNode create(Table table, Write write, Predicate<JsonNode> allowed) {
        ObjectNode record = Managed.newRecord(write.id(), now);
        table.columns().stream()
                .filter(column -> !column.defaultValue().isNull())
                .forEach(column -> record.set(column.name(), column.defaultValue()));
        record.setAll(changes(table, write, record));
        table.columns().forEach(column -> checkRequired(column, record.path(column.name())));
        if (!allowed.test(record)) {
            throw access.refusal(table, Action.CREATE);
        }
        return transaction.insert(table.name(), record);
    }

    private ObjectNode update(Table table, Write write, ObjectNode before) {
        ObjectNode changes = changes(table, write, before);
        changes.forEachEntry((field, value) -> checkRequired(table.requireColumn(field), value));
        return transaction.update(table.name(), before, changes.put(Managed.UPDATED_AT, Times.format(now)));
    }

    /** The stored values that the write gives its fields. Relations are changed on the way. */
    private ObjectNode changes(Table table, Write write, ObjectNode before) {
        ObjectNode changes = before.objectNode();
        write.values().forEachEntry((key, value) -> {
            FieldPath path = FieldPath.of(key);
            table.column(path.column()).ifPresent(column -> {
                String field = column.name();
                if (column.type() == ColumnType.RELATION) {
                    FieldOperations.applyToRelation(transaction, table.name(), column, write.id(), value);
                    return;
                }
                JsonNode result =
                        FieldOperations.apply(path, (changes.has(field) ? changes : before).path(field), value);
                changes.set(
                        field,
                        StoredValues.of(
                                column,
                                field.equals(Managed.ACL) && !result.isMissingNode() ? Acl.checked(result) : result));
            });
        });
        return changes;
    }

    private void checkRequired(Column column, JsonNode value) {
        if (checksRequired
                && column.required()
                && (value.isNull() || value.isMissingNode() || "".equals(value.textValue()))) {
            throw Reason.INVALID_VALUE.because("The field “%s” is required.".formatted(column.name()));
        }
    }

    /** The table with a column for each new field of the write. */
    private Table grown(Table table, Write write) {
        Table grown = table;
        for (Map.Entry<String, JsonNode> field : write.values().properties()) {
            FieldPath path = FieldPath.of(field.getKey());
            if (path.inner().size() > DEEPEST_PATH) {
                throw Reason.INVALID_FIELD.because("A part of the field “%s” lies deeper than the limit of %d levels."
                        .formatted(path.column(), DEEPEST_PATH));
            }
            if (grown.column(path.column()).isEmpty() && !SystemTables.isSecret(table.name(), path.column())) {
                grown = withColumnFor(grown, path, field.getValue(), write.action());
            }
        }
        if (grown.columns().size() > table.columns().size()) {
            transaction.define(grown);
        }
        return grown;
    }

    private Table withColumnFor(Table table, FieldPath path, JsonNode value, Action action) {
        if (!path.inner().isEmpty() && action == Action.CREATE) {
            // More likely a name with a dot than a part of an object that does not exist yet.
            Names.checkNewField(path.column() + "." + String.join(".", path.inner()), List.of());
        }
        return FieldOperations.columnFor(path, value)
                .map(column -> {
                    if (access.scopeIfAny(table, Action.ADD_FIELD).isEmpty()) {
                        throw access.refusal(table, Action.ADD_FIELD)
                                .at("There is no field “%s”".formatted(column.name()));
                    }
                    return table.with(column);
                })
                .orElse(table);
    }

    private ObjectNode shown(Write write, ObjectNode record, View view) {
        Table table = transaction.schema().require(write.table());
        if (access.allows(table, Action.GET, record)) {
            return new Presenter(access, transaction).present(table, record, view);
        }
        ObjectNode receipt = record.objectNode().setAll(record);
        return receipt.retain(Managed.ID, Managed.CREATED_AT, Managed.UPDATED_AT);
    }
}

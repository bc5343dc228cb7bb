package dev.soba.backend.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.auth.Accounts;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.TableHook;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import dev.soba.backend.store.Load;
import dev.soba.backend.store.Transaction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Carries out a plan in one transaction, so that an import is all or nothing. */
public final class Importer {
    private final BackendData data;
    private final ImportPlan plan;
    private final List<CellReader> readers;
    private final List<String> fields;
    private final Supplier<String> newIds;
    private final ObjectNode shared;
    private final TextNode now;
    private final boolean hasIds;

    private Importer(BackendData data, ImportPlan plan) {
        this.data = data;
        this.plan = plan;
        readers = plan.readers();
        newIds = Managed.newIds(plan.file().rowCount());
        fields = new ArrayList<>(
                readers.stream().map(reader -> reader.field().name()).toList());
        hasIds = fields.contains(Managed.ID);
        if (!hasIds) {
            fields.add(Managed.ID);
        }
        now = TextNode.valueOf(Times.format(data.clock().instant()));
        shared = JsonNodeFactory.instance.objectNode();
        shared.set(Managed.CREATED_AT, now);
        shared.set(Managed.UPDATED_AT, now);
        plan.table().columns().stream()
                .filter(field -> !field.defaultValue().isNull())
                .forEach(field -> shared.set(field.name(), field.defaultValue()));
        shared.remove(fields);
    }

    /** Adds the file's rows to the table, which it creates or widens as needed. */
    public static void run(BackendData data, ImportPlan plan, Progress progress) {
        plan.questions().forEach(question -> {
            throw Reason.INVALID_VALUE.because("Row %d, column “%s”: “%s” can be read in two ways."
                    .formatted(question.row(), question.header(), question.cell()));
        });
        Importer importer = new Importer(data, plan);
        data.store().change(transaction -> importer.run(transaction, progress));
    }

    private void run(Transaction transaction, Progress progress) {
        Table table = widened(transaction);
        transaction.define(table);
        TableHook hook = Accounts.hooks(data.clock()).get(table.name());
        try (ReadAhead<Load.Row> rows =
                new ReadAhead<>(out -> plan.file().source().forEach(progress, row -> out.accept(stored(row))))) {
            if (hook != null) {
                rows.forEachRemaining(row -> insertThrough(hook, transaction, row));
            } else {
                load(transaction, rows);
            }
        }
        progress.reached(1);
    }

    private Table widened(Transaction transaction) {
        String name = plan.table().name();
        Table table = transaction.schema().table(name).orElseGet(() -> {
            Names.checkNewTable(name, transaction.schema().tables().keySet());
            return Table.named(name);
        });
        for (Column field : table.columns()) {
            if (field.required()
                    && plan.file().rowCount() > 0
                    && !fields.contains(field.name())
                    && !shared.has(field.name())) {
                throw Reason.INVALID_VALUE.because(
                        "The field “%s” is required, but no column of the file goes into it.".formatted(field.name()));
            }
        }
        for (CellReader reader : readers) {
            Column field = reader.field();
            if (plan.isNew(field)) {
                table = table.with(field);
            } else if (!SystemTables.isSecret(name, field.name())
                    && !table.column(field.name()).equals(Optional.of(field))) {
                throw Reason.INVALID_SCHEMA.because(
                        "The field “%s” has changed since the file was read. Choose the file again."
                                .formatted(field.name()));
            }
        }
        return table;
    }

    private Load.Row stored(Load.Row row) {
        List<JsonNode> values = new ArrayList<>(fields.size());
        for (CellReader reader : readers) {
            JsonNode value = reader.read(row);
            values.add(value.isNull() ? standIn(reader.field().name()) : value);
        }
        if (!hasIds) {
            values.add(standIn(Managed.ID));
        }
        return new Load.Row(row.number(), values);
    }

    /** What the backend sets itself where a file has no value. */
    private JsonNode standIn(String field) {
        return switch (field) {
            case Managed.ID -> TextNode.valueOf(newIds.get());
            case Managed.CREATED_AT, Managed.UPDATED_AT -> now;
            default -> NullNode.getInstance();
        };
    }

    private void load(Transaction transaction, Iterator<Load.Row> rows) {
        List<String> relations = relations();
        List<String> inRow =
                fields.stream().filter(field -> !relations.contains(field)).toList();
        transaction.load(
                new Load(plan.table().name(), inRow, shared),
                relations.isEmpty()
                        ? rows
                        : new Iterator<>() {
                            @Override
                            public boolean hasNext() {
                                return rows.hasNext();
                            }

                            @Override
                            public Load.Row next() {
                                Load.Row row = rows.next();
                                ObjectNode record = relate(transaction, row);
                                return new Load.Row(
                                        row.number(),
                                        inRow.stream().map(record::path).toList());
                            }
                        });
    }

    /** Users and roles go in one by one, through the same checks as over HTTP. */
    private void insertThrough(TableHook hook, Transaction transaction, Load.Row row) {
        try {
            ObjectNode record = relate(transaction, row).remove(relations()).removeNulls();
            record.setAll(shared);
            hook.prepare(record);
            hook.beforeWrite(
                    transaction,
                    Caller.ADMIN,
                    new Write(Action.CREATE, plan.table().name(), Managed.idOf(record), record),
                    MissingNode.getInstance());
            transaction.insert(plan.table().name(), record);
        } catch (RefusedException refusal) {
            throw refusal.at("Row " + row.number());
        }
    }

    /** Stores the row's relations, and returns its values by field. */
    private ObjectNode relate(Transaction transaction, Load.Row row) {
        ObjectNode record = shared.objectNode();
        for (int index = 0; index < fields.size(); index++) {
            record.set(fields.get(index), row.values().get(index));
        }
        for (String relation : relations()) {
            transaction.relate(
                    plan.table().name(),
                    relation,
                    Managed.idOf(record),
                    record.path(relation).valueStream().map(JsonNode::asText).toList());
        }
        return record;
    }

    private List<String> relations() {
        return readers.stream()
                .map(CellReader::field)
                .filter(field -> field.type() == ColumnType.RELATION)
                .map(Column::name)
                .toList();
    }
}

package dev.soba.backend.records;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Reversal.Membership;
import dev.soba.backend.records.Reversal.Step;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Carries out writes, and notes for each what it replaced. */
record ReversibleWriter(RecordWriter writer, Function<Write, TableHook> hooks) {
    Reversal apply(List<Write> writes) {
        // Noted first, because a deleted record also leaves the relations of those that are deleted after it.
        List<List<Membership>> memberships =
                writes.stream().map(this::membershipsEndedBy).toList();
        List<Step> steps = new ArrayList<>();
        for (Write write : writes) {
            steps.add(new Step(applyOne(write), memberships.get(steps.size())));
        }
        return new Reversal(steps);
    }

    /** A change to a record that has gone since needs no taking back. */
    Reversal reverse(Reversal reversal) {
        List<Write> writes = reversal.steps().stream()
                .map(Step::write)
                .filter(write -> write.action() == Action.CREATE || exists(write.table(), write.id()))
                .toList();
        Reversal again = new ReversibleWriter(writer.restoring(), hooks).apply(writes);
        for (Step step : reversal.steps()) {
            step.memberships().stream()
                    .filter(place -> exists(place.table(), place.owner()))
                    .forEach(place -> transaction()
                            .relate(
                                    place.table(),
                                    place.field(),
                                    place.owner(),
                                    List.of(step.write().id())));
        }
        return again;
    }

    /** Returns the opposite write. */
    private Write applyOne(Write given) {
        Table table = transaction().schema().require(given.table());
        Write write = given.withValues(given.values().deepCopy()); // A hook may change the values.
        ownFieldsOf(write).forEach(table::requireColumn);
        ObjectNode before = write.action() == Action.CREATE ? write.values() : stateBefore(table, write);
        writer.apply(write, hooks.apply(write), View.PLAIN);
        return switch (write.action()) {
            case CREATE -> Write.delete(write.table(), write.id());
            case DELETE -> new Write(Action.CREATE, write.table(), write.id(), before);
            default -> write.withValues(before.retain(ownFieldsOf(write)));
        };
    }

    private static List<String> ownFieldsOf(Write write) {
        return write.values()
                .propertyStream()
                .map(field -> FieldPath.of(field.getKey()).column())
                .filter(field -> !SystemTables.isSecret(write.table(), field))
                .toList();
    }

    private ObjectNode stateBefore(Table table, Write write) {
        ObjectNode record = transaction()
                .get(table.name(), write.id())
                .orElseThrow(() -> Records.noRecord(table.name(), write.id()));
        for (Column column : table.columns()) {
            if (column.type() == ColumnType.RELATION
                    && (write.action() == Action.DELETE || write.values().has(column.name()))) {
                transaction()
                        .related(table.name(), column.name(), write.id())
                        .forEach(record.putArray(column.name())::add);
            }
        }
        return record.path(Managed.ACL).isNull() && write.action() == Action.DELETE
                ? record.without(Managed.ACL)
                : record;
    }

    private List<Membership> membershipsEndedBy(Write write) {
        if (write.action() != Action.DELETE) {
            return List.of();
        }
        List<Membership> memberships = new ArrayList<>();
        for (Table owner : transaction().schema().tables().values()) {
            for (Column column : owner.columns()) {
                if (column.type() == ColumnType.RELATION && column.target().equals(write.table())) {
                    Filter holds = new Filter.InQuery(
                            column.name(), write.table(), Managed.ID, Filter.equalTo(Managed.ID, write.id()));
                    transaction()
                            .forEach(
                                    owner.name(),
                                    Query.where(holds),
                                    record -> memberships.add(
                                            new Membership(owner.name(), column.name(), Managed.idOf(record))));
                }
            }
        }
        return memberships;
    }

    private boolean exists(String table, String id) {
        return transaction().schema().table(table).isPresent()
                && transaction().get(table, id).isPresent();
    }

    private Transaction transaction() {
        return writer.transaction();
    }
}

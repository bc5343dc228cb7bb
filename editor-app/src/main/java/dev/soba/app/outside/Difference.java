package dev.soba.app.outside;

import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.project.SchemaCache;
import dev.soba.core.schema.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One way in which two schemas differ.
 *
 * @param subject a table, or {@code table.field}
 * @param broken the nodes that rely on how it was
 */
record Difference(Kind kind, String subject, String detail, List<Usage.Use> broken) {
    enum Kind {
        REMOVED,
        CHANGED,
        ADDED
    }

    /** Those that break nodes come first. */
    static List<Difference> between(OutsideSchema before, OutsideSchema after, NodeUses uses) {
        List<Difference> found = new ArrayList<>();
        for (OutsideTable old : before.tables()) {
            after.table(old.name())
                    .ifPresentOrElse(
                            now -> found.addAll(within(old, now, uses)),
                            () -> found.add(new Difference(
                                    Kind.REMOVED, old.name(), "table removed", uses.ofTable(old.name()))));
        }
        after.tables().stream()
                .filter(now -> before.table(now.name()).isEmpty())
                .forEach(now -> found.add(new Difference(Kind.ADDED, now.name(), "new table", List.of())));
        found.sort(Comparator.comparing(difference -> difference.broken().isEmpty()));
        return found;
    }

    private static List<Difference> within(OutsideTable old, OutsideTable now, NodeUses uses) {
        List<Difference> found = new ArrayList<>();
        String table = old.name();
        if (!old.primaryKey().equals(now.primaryKey())) {
            String detail = now.primaryKey().isEmpty()
                    ? "no primary key any more"
                    : "the primary key is now " + now.primaryKey();
            found.add(new Difference(Kind.CHANGED, table, detail, uses.ofTable(table)));
        }
        if (!old.extras().fields("operations").equals(now.extras().fields("operations"))) {
            found.add(new Difference(Kind.CHANGED, table, "other GraphQL operations", List.of()));
        }
        for (OutsideField field : old.fields()) {
            String subject = table + "." + field.name();
            OutsideField next = now.field(field.name()).orElse(null);
            if (next == null) {
                found.add(new Difference(Kind.REMOVED, subject, "field removed", uses.ofField(table, field.name())));
            } else if (!next.equals(field)) {
                String was = FieldWords.inFull(field);
                String is = FieldWords.inFull(next);
                found.add(new Difference(
                        Kind.CHANGED,
                        subject,
                        was.equals(is) ? "stored in another way" : "was " + was + ", is now " + is,
                        breaks(field, next) ? uses.ofField(table, field.name()) : List.of()));
            }
        }
        now.fields().stream()
                .filter(field -> old.field(field.name()).isEmpty())
                .forEach(field -> found.add(new Difference(
                        Kind.ADDED, table + "." + field.name(), "new field: " + FieldWords.inFull(field), List.of())));
        return found;
    }

    private static boolean breaks(OutsideField old, OutsideField now) {
        return !old.kind().columnType().equals(now.kind().columnType())
                || !old.relationTarget().equals(now.relationTarget())
                || (now.isReadOnly() && !old.isReadOnly())
                || (!now.enumValues().isEmpty() && !now.enumValues().containsAll(old.enumValues()));
    }

    /** What nodes use, and another backend lacks. */
    static List<Difference> lacking(SchemaCache present, SchemaCache other, NodeUses uses) {
        List<Difference> found = new ArrayList<>();
        for (String table : uses.tables()) {
            if (!other.names().contains(table)) {
                found.add(new Difference(Kind.REMOVED, table, "no such table", uses.ofTable(table)));
                continue;
            }
            present.fieldsOf(table).keys().stream()
                    .filter(field -> !other.fieldsOf(table).has(field))
                    .map(field -> new Difference(
                            Kind.REMOVED, table + "." + field, "no such field", uses.ofField(table, field)))
                    .filter(difference -> !difference.broken().isEmpty())
                    .forEach(found::add);
        }
        return found;
    }
}

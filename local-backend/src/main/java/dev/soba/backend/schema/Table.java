package dev.soba.backend.schema;

import dev.soba.backend.refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The shape of a table.
 *
 * @param columns in the order in which they were added, without the managed ones
 * @param rules empty until somebody sets them
 */
public record Table(String name, List<Column> columns, List<Index> indexes, Optional<Rules> rules) {
    public static final int MOST_COLUMNS = 500;

    public Table {
        columns = List.copyOf(columns);
        indexes = List.copyOf(indexes);
        if (columns.size() > MOST_COLUMNS) {
            throw Reason.INVALID_SCHEMA.because(
                    "The table “%s” would have more than the limit of %d fields.".formatted(name, MOST_COLUMNS));
        }
    }

    public static Table named(String name, Column... columns) {
        return new Table(name, List.of(columns), List.of(), Optional.empty());
    }

    /** The managed columns, then the table's own. */
    public List<Column> allColumns() {
        List<Column> all = new ArrayList<>(Managed.COLUMNS);
        all.addAll(columns);
        return all;
    }

    public Optional<Column> column(String field) {
        for (Column column : Managed.includes(field) ? Managed.COLUMNS : columns) {
            if (column.name().equals(field)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    public Column requireColumn(String field) {
        return column(field)
                .orElseThrow(() ->
                        Reason.INVALID_SCHEMA.because("The table “%s” has no field “%s”.".formatted(name, field)));
    }

    /** Adds a column, or gives new settings to the one of that name and type. */
    public Table with(Column column) {
        Optional<Column> present = column(column.name());
        if (present.isPresent() && !present.get().holdsSameAs(column)) {
            throw Reason.INVALID_SCHEMA.because("The table “%s” has a field “%s” already, which holds %s."
                    .formatted(name, column.name(), present.get().type().description()));
        }
        if (present.isPresent()) {
            return withColumns(columns.stream().map(old -> old.name().equals(column.name()) ? column : old));
        }
        return withNew(column);
    }

    /** Adds a column, and refuses one whose name is taken. */
    public Table withNew(Column column) {
        checkFree(column.name(), allColumns().stream());
        checkTarget(column);
        return withColumns(Stream.concat(columns.stream(), Stream.of(column)));
    }

    /** Gives a column another name, also in the indexes and rules. */
    public Table withColumnRenamed(String from, String to) {
        Column column = requireOwn(from);
        checkFree(to, allColumns().stream().filter(other -> !other.equals(column)));
        UnaryOperator<String> renamed = field -> field.equals(from) ? to : field;
        return new Table(
                name,
                columns.stream()
                        .map(old -> old.withName(renamed.apply(old.name())))
                        .toList(),
                indexes.stream()
                        .map(index -> new Index(
                                index.name(),
                                index.fields().stream().map(renamed).toList(),
                                index.unique()))
                        .toList(),
                rules.map(set -> set.withFields(renamed.andThen(Stream::of))));
    }

    /** Puts a column of any type in the place of the one with its name. A relation takes its indexes away. */
    public Table withColumnReplaced(Column column) {
        Column old = requireOwn(column.name());
        checkTarget(column);
        if (!canNameOwner(column)) {
            checkNoRuleNeeds(column.name());
        }
        Table replaced = withColumns(columns.stream().map(other -> other.equals(old) ? column : other));
        return column.type() == ColumnType.RELATION ? replaced.withoutIndexesOn(column.name()) : replaced;
    }

    /** This table as it is once the table {@code from}, which may be itself, is called {@code to}. */
    public Table withTableRenamed(String from, String to) {
        return new Table(
                name.equals(from) ? to : name,
                columns.stream()
                        .map(column -> column.withTableRenamed(from, to))
                        .toList(),
                indexes,
                rules);
    }

    private void checkFree(String field, Stream<Column> others) {
        Names.checkNewField(field, others.map(Column::name).toList());
        if (SystemTables.isSecret(name, field)) {
            throw Reason.INVALID_FIELD.because(
                    "The backend keeps “%s” out of every list, so it cannot name a field.".formatted(field));
        }
    }

    private static void checkTarget(Column column) {
        if (column.type().hasTarget()) {
            Names.checkTable(column.target());
        }
    }

    /** Adds an index, or replaces the one of that name. */
    public Table with(Index index) {
        for (String field : index.fields()) {
            if (requireColumn(field).type() == ColumnType.RELATION) {
                throw Reason.INVALID_SCHEMA.because("The relation “%s” cannot be part of an index.".formatted(field));
            }
        }
        return withIndexes(Stream.concat(withoutIndex(index.name()).indexes.stream(), Stream.of(index)));
    }

    /** Adds an index under a free name. */
    public Table withIndexOn(List<String> fields, boolean unique) {
        if (indexes.stream().anyMatch(index -> index.fields().equals(fields) && index.unique() == unique)) {
            throw Reason.INVALID_SCHEMA.because("The table “%s” has this index already.".formatted(name));
        }
        List<String> taken = indexes.stream().map(Index::name).toList();
        String stem = String.join("_", fields);
        String free = stem;
        for (int number = 2; taken.contains(free); number++) {
            free = stem + "_" + number;
        }
        return with(new Index(free, fields, unique));
    }

    public Table with(Rules newRules) {
        newRules.grants().values().forEach(grant -> grant.ownerFields().forEach(this::checkOwnerField));
        return new Table(name, columns, indexes, Optional.of(newRules));
    }

    /** The table as it was before anybody set rules. */
    public Table withoutRules() {
        return new Table(name, columns, indexes, Optional.empty());
    }

    /** Whether rules can take the users in such a column for a record's owners. */
    public static boolean canNameOwner(Column column) {
        return column.type() == ColumnType.ARRAY
                || (column.type() == ColumnType.POINTER && column.target().equals(SystemTables.USER));
    }

    private void checkOwnerField(String field) {
        if (!canNameOwner(requireColumn(field))) {
            throw Reason.INVALID_SCHEMA.because(
                    "The field “%s” does not point to users, so it cannot name a record's owner.".formatted(field));
        }
    }

    /** Also drops the indexes that the column is part of, and its mentions among the hidden fields. */
    public Table withoutColumn(String field) {
        Column column = requireOwn(field);
        checkNoRuleNeeds(field);
        return new Table(
                        name,
                        columns.stream().filter(other -> !other.equals(column)).toList(),
                        indexes,
                        rules.map(
                                set -> set.withFields(other -> Stream.of(other).filter(kept -> !kept.equals(field)))))
                .withoutIndexesOn(field);
    }

    /** Whether the backend needs a field just as it is. */
    public boolean isFixed(String field) {
        return Managed.includes(field) || SystemTables.needs(name, field);
    }

    private Column requireOwn(String field) {
        if (isFixed(field)) {
            throw Reason.INVALID_SCHEMA.because("The backend needs the field “%s”, so it stays.".formatted(field));
        }
        return requireColumn(field);
    }

    private void checkNoRuleNeeds(String field) {
        if (rules.stream()
                .flatMap(set -> set.grants().values().stream())
                .anyMatch(grant -> grant.ownerFields().contains(field))) {
            throw Reason.INVALID_SCHEMA.because(
                    "The access rules of “%s” use the field “%s”. Change them first.".formatted(name, field));
        }
    }

    private Table withoutIndexesOn(String field) {
        return withIndexes(indexes.stream().filter(index -> !index.fields().contains(field)));
    }

    public Table withoutIndex(String indexName) {
        return withIndexes(indexes.stream().filter(index -> !index.name().equals(indexName)));
    }

    private Table withColumns(Stream<Column> changed) {
        return new Table(name, changed.toList(), indexes, rules);
    }

    private Table withIndexes(Stream<Index> changed) {
        return new Table(name, columns, changed.toList(), rules);
    }
}

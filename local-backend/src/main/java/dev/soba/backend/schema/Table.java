package dev.soba.backend.schema;

import dev.soba.backend.refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The shape of a table.
 *
 * @param columns in the order in which they were added, without the managed ones
 * @param rules empty until somebody sets them
 */
public record Table(String name, List<Column> columns, List<Index> indexes, Optional<Rules> rules) {
    private static final int MOST_COLUMNS = 500;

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
        Names.checkNewField(
                column.name(), allColumns().stream().map(Column::name).toList());
        if (column.type().hasTarget()) {
            Names.checkTable(column.target());
        }
        return withColumns(Stream.concat(columns.stream(), Stream.of(column)));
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

    public Table with(Rules newRules) {
        newRules.grants().values().forEach(grant -> grant.ownerFields().forEach(this::checkOwnerField));
        return new Table(name, columns, indexes, Optional.of(newRules));
    }

    private void checkOwnerField(String field) {
        Column column = requireColumn(field);
        boolean pointsToUser =
                column.type() == ColumnType.POINTER && column.target().equals(SystemTables.USER);
        if (!pointsToUser && column.type() != ColumnType.ARRAY) {
            throw Reason.INVALID_SCHEMA.because(
                    "The field “%s” does not point to users, so it cannot name a record's owner.".formatted(field));
        }
    }

    /** Also drops the indexes that the column is part of. */
    public Table withoutColumn(String field) {
        Column column = requireColumn(field);
        if (Managed.includes(field) || SystemTables.needs(name, field)) {
            throw Reason.INVALID_SCHEMA.because("The backend needs the field “%s”, so it stays.".formatted(field));
        }
        if (rules.stream()
                .flatMap(set -> set.grants().values().stream())
                .anyMatch(grant -> grant.ownerFields().contains(field))) {
            throw Reason.INVALID_SCHEMA.because(
                    "The access rules of “%s” use the field “%s”. Change them first.".formatted(name, field));
        }
        return withColumns(columns.stream().filter(other -> !other.equals(column)))
                .withIndexes(indexes.stream().filter(index -> !index.fields().contains(field)));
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

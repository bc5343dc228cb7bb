package dev.soba.backend.dump;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.dump.SqlLayout.SqlTable;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A script that creates the tables in an empty database and fills them. A relation becomes a table of pairs. */
final class SqlScript {
    private static final int STATEMENT_LENGTH = 100_000;
    private static final long LARGEST_EXACT_DOUBLE = 1L << 53;

    private final Dump dump;
    private final SqlDialect dialect;
    private final SqlLayout layout;

    SqlScript(Dump dump, SqlDialect dialect) {
        this.dump = dump;
        this.dialect = dialect;
        layout = new SqlLayout(dump.tables(), dialect);
    }

    void write(Function<SqlLayout, String> additions) throws IOException {
        Writer out = dump.out();
        out.write("-- Exported from Soba. Run it in an empty database.\n" + dialect.opening());
        for (SqlTable table : layout.tables()) {
            out.write(definitionOf(table));
        }
        for (SqlTable table : layout.tables()) {
            writeRecords(table);
        }
        out.write("\n");
        for (SqlTable table : layout.tables()) {
            for (String statement : keysOf(table)) {
                out.write(statement + "\n");
            }
        }
        out.write(additions.apply(layout) + dialect.closing());
    }

    private String definitionOf(SqlTable table) {
        StringBuilder sql =
                new StringBuilder(create(table.name(), table.stored().stream().map(column -> declare(table, column))));
        for (Column relation : table.relations()) {
            String id = dialect.typeOf(relation, () -> false) + " NOT NULL";
            sql.append(create(
                    table.join(relation.name()),
                    Stream.of(
                            "owner " + id + inline(table.source().name(), "CASCADE"),
                            "target " + id + inline(relation.target(), "CASCADE"),
                            "PRIMARY KEY (owner, target)")));
        }
        return sql.toString();
    }

    private String create(String name, Stream<String> parts) {
        return "\nCREATE TABLE %s (\n  %s\n)%s;\n"
                .formatted(name, parts.collect(Collectors.joining(",\n  ")), dialect.tableOptions());
    }

    private String declare(SqlTable table, Column column) {
        String sql = table.column(column.name()) + " "
                + dialect.typeOf(column, () -> hasLongNumbers(table.source(), column));
        if (column.name().equals(Managed.ID)) {
            return sql + " NOT NULL PRIMARY KEY";
        }
        // Records from before a field became required may still lack it.
        if (column.required()
                && !(dump.withRecords() && dump.anyRecord(table.source(), Dump.isSet(column.name(), false)))) {
            sql += " NOT NULL";
        }
        if (!column.defaultValue().isNull()) {
            sql += " DEFAULT (" + dialect.literal(column, column.defaultValue()) + ")";
        }
        return sql + inline(column.target(), onDelete(column));
    }

    private boolean hasLongNumbers(Table table, Column column) {
        Filter large = new Filter.Any(List.of(
                between(column, LARGEST_EXACT_DOUBLE, Long.MAX_VALUE),
                between(column, Long.MIN_VALUE, -LARGEST_EXACT_DOUBLE)));
        AtomicBoolean found = new AtomicBoolean();
        dump.snapshot().forEach(table.name(), Query.where(large), record -> {
            JsonNode number = record.path(column.name());
            found.compareAndSet(false, number.longValue() != (long) number.doubleValue());
        });
        return found.get();
    }

    private static Filter between(Column column, long low, long high) {
        return Filter.both(
                new Filter.Comparison(column.name(), Operator.GREATER_THAN_OR_EQUAL_TO, StoredValues.number(low)),
                new Filter.Comparison(column.name(), Operator.LESS_THAN_OR_EQUAL_TO, StoredValues.number(high)));
    }

    private static String onDelete(Column pointer) {
        return pointer.required() || pointer.unique() ? "RESTRICT" : "SET NULL";
    }

    private String inline(String target, String onDelete) {
        return reference(target, onDelete)
                .filter(sql -> dialect.declaresReferencesInline())
                .orElse("");
    }

    private Optional<String> reference(String target, String onDelete) {
        return layout.table(target)
                .map(table ->
                        " REFERENCES %s (%s) ON DELETE %s".formatted(table.name(), table.column(Managed.ID), onDelete));
    }

    private List<String> keysOf(SqlTable table) {
        Table source = table.source();
        List<String> statements = new ArrayList<>();
        for (Column column : table.stored()) {
            if (column.unique() || column.type() == ColumnType.POINTER) {
                statements.add(index(table, List.of(column), column.unique()));
            }
            addReference(
                    statements,
                    table.name(),
                    table.column(column.name()),
                    reference(column.target(), onDelete(column)));
        }
        source.indexes()
                .forEach(index -> statements.add(index(
                        table,
                        index.fields().stream().map(source::requireColumn).toList(),
                        index.unique())));
        for (Column relation : table.relations()) {
            addReference(statements, table.join(relation.name()), "owner", reference(source.name(), "CASCADE"));
            addReference(statements, table.join(relation.name()), "target", reference(relation.target(), "CASCADE"));
        }
        return statements;
    }

    private String index(SqlTable table, List<Column> columns, boolean unique) {
        return dialect.index(
                table,
                layout.newName("_index_%s_%s"
                        .formatted(table.source().name(), columns.get(0).name())),
                columns,
                unique);
    }

    private void addReference(List<String> statements, String table, String column, Optional<String> reference) {
        reference
                .filter(sql -> !dialect.declaresReferencesInline())
                .ifPresent(sql -> statements.add("ALTER TABLE %s ADD CONSTRAINT %s FOREIGN KEY (%s)%s%s;"
                        .formatted(table, layout.newName("_reference"), column, sql, dialect.uncheckedReference())));
    }

    private void writeRecords(SqlTable table) throws IOException {
        List<Column> columns = table.stored();
        Inserts rows = new Inserts(table.name(), table.list(columns));
        Map<Column, Inserts> pairs = new LinkedHashMap<>();
        table.relations()
                .forEach(relation -> pairs.put(relation, new Inserts(table.join(relation.name()), "owner, target")));
        dump.forEachRecord(table.source(), record -> {
            rows.add(columns.stream().map(column -> literal(table, column, record)));
            for (Map.Entry<Column, Inserts> relation : pairs.entrySet()) {
                for (JsonNode target : record.path(relation.getKey().name())) {
                    relation.getValue()
                            .add(Stream.of(Managed.idOf(record), target.asText())
                                    .map(dialect::text));
                }
            }
        });
        rows.flush();
        for (Inserts rest : pairs.values()) {
            rest.flush();
        }
    }

    private String literal(SqlTable table, Column column, JsonNode record) {
        try {
            return dialect.literal(column, record.path(column.name()));
        } catch (RefusedException refusal) {
            throw refusal.at("The field “%s” of the record %s in “%s”"
                    .formatted(
                            column.name(), Managed.idOf(record), table.source().name()));
        }
    }

    /** Gathers rows into statements of a size that every server takes. */
    private final class Inserts {
        private final String start;
        private final StringBuilder rows = new StringBuilder();

        Inserts(String table, String columns) {
            start = "\nINSERT INTO %s (%s) VALUES\n  ".formatted(table, columns);
        }

        void add(Stream<String> values) throws IOException {
            rows.append(rows.isEmpty() ? start : ",\n  ").append(values.collect(Collectors.joining(", ", "(", ")")));
            if (rows.length() > STATEMENT_LENGTH) {
                flush();
            }
        }

        void flush() throws IOException {
            if (!rows.isEmpty()) {
                dump.out().append(rows).append(";\n");
                rows.setLength(0);
            }
        }
    }
}

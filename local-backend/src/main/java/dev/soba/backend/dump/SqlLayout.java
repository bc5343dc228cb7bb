package dev.soba.backend.dump;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The quoted names that tables, columns and relations get in one database. */
final class SqlLayout {

    private final SqlDialect dialect;
    private final FreeNames names = new FreeNames(List.of());
    private final Map<String, SqlTable> tables = new LinkedHashMap<>();

    /** A table, and by field its columns and the tables of its relations. */
    record SqlTable(Table source, String name, Map<String, String> columns, Map<String, String> joins) {
        String column(String field) {
            return Objects.requireNonNull(columns.get(field), field);
        }

        String join(String field) {
            return Objects.requireNonNull(joins.get(field), field);
        }

        String list(List<Column> some) {
            return some.stream().map(column -> column(column.name())).collect(Collectors.joining(", "));
        }

        List<Column> stored() {
            return source.allColumns().stream()
                    .filter(column -> column.type() != ColumnType.RELATION)
                    .toList();
        }

        List<Column> relations() {
            return source.columns().stream()
                    .filter(column -> column.type() == ColumnType.RELATION)
                    .toList();
        }
    }

    SqlLayout(List<Table> sources, SqlDialect dialect) {
        this.dialect = dialect;
        // Users' own names are taken first, so that only made-up ones give way.
        sources.forEach(source -> tables.put(
                source.name(), new SqlTable(source, newName(source.name()), new HashMap<>(), new HashMap<>())));
        for (SqlTable table : tables.values()) {
            FreeNames columns = new FreeNames(dialect.reservedColumns());
            table.stored()
                    .forEach(column -> table.columns().put(column.name(), dialect.quoted(columns.take(column.name()))));
            table.relations()
                    .forEach(relation -> table.joins()
                            .put(relation.name(), newName(table.source().name() + "_" + relation.name())));
        }
    }

    String newName(String wish) {
        return dialect.quoted(names.take(dialect.tableName(wish)));
    }

    Collection<SqlTable> tables() {
        return tables.values();
    }

    Optional<SqlTable> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }
}

package dev.soba.backend.sql;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.backend.query.Operator;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.StoreFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How records lie in rows, in either database. */
public final class Rows {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private Rows() {}

    /** The columns that a row has: relations live in a table of their own. */
    public static List<Column> storedColumns(Table table) {
        List<Column> columns = table.allColumns();
        columns.removeIf(column -> column.type() == ColumnType.RELATION);
        return columns;
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException damage) {
            throw new StoreFailure(damage, false);
        }
    }

    public static RefusedException duplicateIn(String table, List<String> fields) {
        return Reason.DUPLICATE.because("Another record of “%s” has the same “%s”, which must be unique."
                .formatted(table, String.join("” and “", fields)));
    }

    public static RefusedException cannotBeUnique(String table, List<String> fields) {
        return Reason.DUPLICATE.because("“%s” cannot be unique, because some records of “%s” share a value."
                .formatted(String.join("” with “", fields), table));
    }

    /** The indexes of a table. Lists by age and lookups by pointer are so usual that nobody has to ask for theirs. */
    public static List<Index> indexesOf(Table table) {
        List<Index> indexes = new ArrayList<>(List.of(indexOn(Managed.ID, true), indexOn(Managed.CREATED_AT, false)));
        table.columns().stream()
                .filter(Column::isIndexed)
                .forEach(column -> indexes.add(indexOn(column.name(), column.unique())));
        indexes.addAll(table.indexes());
        return indexes;
    }

    private static Index indexOn(String field, boolean unique) {
        return new Index(field, List.of(field), unique);
    }

    /** The columns of one shape of a table whose values the other shape has no place for. */
    public static List<Column> columnsOnlyIn(Table one, Table other) {
        return one.columns().stream()
                .filter(column ->
                        other.column(column.name()).filter(column::holdsSameAs).isEmpty())
                .toList();
    }

    /** A pattern for LIKE, with the backslash as its escape. Only the case of A to Z is ignored alike everywhere. */
    public static Optional<String> likePattern(Operator operator, String text) {
        return Optional.of(text)
                .filter(plain -> plain.matches("[ -~]{0,1000}"))
                .map(plain -> (operator == Operator.STARTS_WITH ? "" : "%")
                        + plain.replaceAll("[\\\\%_]", "\\\\$0")
                        + (operator == Operator.ENDS_WITH ? "" : "%"));
    }
}

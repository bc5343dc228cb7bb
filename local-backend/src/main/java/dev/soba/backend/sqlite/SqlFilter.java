package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.store.ColumnType;
import dev.soba.backend.store.Filter;
import dev.soba.backend.store.Filter.Comparison;
import dev.soba.backend.store.Table;
import java.util.List;

/** Writes a filter as the condition of a statement. */
record SqlFilter(Sql sql, Table table) {
    void add(Filter filter) {
        sql.add("(");
        if (filter instanceof Filter.All all) {
            addEach(all.filters(), " AND ", "1");
        } else if (filter instanceof Filter.Any any) {
            addEach(any.filters(), " OR ", "0");
        } else if (filter instanceof Comparison comparison) {
            addComparison(comparison);
        }
        sql.add(")");
    }

    private void addEach(List<Filter> filters, String separator, String ifNone) {
        sql.add(filters.isEmpty() ? ifNone : "").join(separator, filters, this::add);
    }

    private void addComparison(Comparison comparison) {
        switch (comparison.operator()) {
            // Unlike = and !=, these two give an answer for empty values.
            case EQUAL_TO -> compare(comparison, " IS ");
            case NOT_EQUAL_TO -> compare(comparison, " IS NOT ");
            case LESS_THAN -> compare(comparison, " < ");
            case LESS_THAN_OR_EQUAL_TO -> compare(comparison, " <= ");
            case GREATER_THAN -> compare(comparison, " > ");
            case GREATER_THAN_OR_EQUAL_TO -> compare(comparison, " >= ");
            case CONTAINED_IN -> among(comparison);
            case NOT_CONTAINED_IN -> among(comparison).add(" IS NOT TRUE");
            case EXISTS -> field(comparison).add(comparison.operand().asBoolean() ? " IS NOT NULL" : " IS NULL");
            case CONTAINS -> like(comparison, "%", "%");
            case STARTS_WITH -> like(comparison, "", "%");
            case ENDS_WITH -> like(comparison, "%", "");
        }
    }

    private void compare(Comparison comparison, String operator) {
        checkType(comparison, comparison.operand());
        field(comparison).add(operator).value(comparison.operand());
    }

    private Sql among(Comparison comparison) {
        comparison.operand().forEach(value -> checkType(comparison, value));
        List<JsonNode> values = comparison
                .operand()
                .valueStream()
                .filter(value -> !value.isNull())
                .toList();
        sql.add("(");
        field(comparison).add(" IN (").join(", ", values, sql::value).add(")");
        if (values.size() < comparison.operand().size()) {
            sql.add(" OR ");
            field(comparison).add(" IS NULL");
        }
        return sql.add(")");
    }

    private void like(Comparison comparison, String before, String after) {
        checkType(comparison, comparison.operand());
        String text = comparison.operand().asText().replaceAll("[\\\\%_]", "\\\\$0");
        field(comparison)
                .add(" LIKE ")
                .value(TextNode.valueOf(before + text + after))
                .add(" ESCAPE '\\'");
    }

    private Sql field(Comparison comparison) {
        return table.columns().containsKey(comparison.field()) ? sql.column(comparison.field()) : sql.add("NULL");
    }

    private void checkType(Comparison comparison, JsonNode value) {
        ColumnType type = table.columns().get(comparison.field());
        if (type != null) {
            type.check(comparison.field(), value);
        }
    }
}

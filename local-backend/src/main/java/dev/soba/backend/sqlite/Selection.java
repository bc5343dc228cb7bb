package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.JsonOrder;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Relations;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Writes the FROM, WHERE and ORDER BY of a statement. What SQL cannot say is left to {@link Matching}. */
final class Selection {
    private final Sql sql;
    private final Link link;
    private final Schema schema;
    private final Table table;
    private final Matching matching;
    private final String alias;

    Selection(Sql sql, Link link, Schema schema, String table) {
        this(sql, link, schema, table, new Matching(), "t");
    }

    private Selection(Sql sql, Link link, Schema schema, String table, Matching matching, String alias) {
        this.sql = sql;
        this.link = link;
        this.schema = schema;
        this.table = schema.require(table);
        this.matching = matching;
        this.alias = alias;
    }

    Selection where(Filter filter) {
        sql.add(" FROM ").name(Naming.table(table.name())).add(" AS " + alias);
        if (!filter.equals(Filter.EVERYTHING)) {
            sql.add(" WHERE ");
            add(filter);
        }
        return this;
    }

    void orderBy(List<Query.Order> order) {
        sql.add(" ORDER BY ");
        String direction = "";
        for (Query.Order key : order) {
            FieldPath path = FieldPath.of(key.field());
            if (stored(path).isPresent()) {
                direction = key.descending() ? " DESC" : "";
                addKey(path, key.from());
                sql.add(direction + ", ");
            }
        }
        // In the last key's direction, an index gives this order without sorting.
        sql.add(Sql.SEQUENCE + direction);
    }

    private void addKey(FieldPath path, Optional<GeoPoint> from) {
        if (from.isPresent()) {
            computed(
                    path,
                    value -> GeoPoint.isOne(value)
                            ? DoubleNode.valueOf(from.get().radiansTo(GeoPoint.of(value)))
                            : value);
        } else if (path.inner().isEmpty()) {
            column(path.column());
        } else {
            computed(path, JsonOrder::bare);
        }
    }

    private void add(Filter filter) {
        sql.add("(");
        if (filter instanceof Filter.All all) {
            sql.add(all.filters().isEmpty() ? "1" : "").join(" AND ", all.filters(), this::add);
        } else if (filter instanceof Filter.Any any) {
            sql.add(any.filters().isEmpty() ? "0" : "").join(" OR ", any.filters(), this::add);
        } else if (filter instanceof Filter.Not not) {
            negated(() -> add(not.filter()));
        } else if (filter instanceof Filter.Comparison comparison) {
            addComparison(comparison);
        } else if (filter instanceof Filter.Permits permits) {
            addPermits(permits);
        } else if (filter instanceof Filter.InQuery inQuery) {
            addInQuery(inQuery);
        } else if (filter instanceof Filter.RelatedTo related) {
            Relations.ownedBy(
                            column(Managed.ID).add(" IN (SELECT target"),
                            related.table(),
                            related.field(),
                            related.id())
                    .add(")");
        }
        sql.add(")");
    }

    /** SQL's own NOT leaves the unknown unknown. */
    private void negated(Runnable addCondition) {
        sql.add("NOT IFNULL(");
        addCondition.run();
        sql.add(", 0)");
    }

    private void addComparison(Filter.Comparison comparison) {
        FieldPath path = FieldPath.of(comparison.field());
        Optional<Column> column = stored(path);
        if (column.isPresent()
                && column.get().type().isScalar()
                && path.inner().isEmpty()
                && addDirectly(path.column(), comparison.operator(), comparison.operand())) {
            return;
        }
        Predicate<JsonNode> test = matching.values(comparison.operator(), comparison.operand());
        if (column.isEmpty()) {
            sql.add(test.test(NullNode.getInstance()) ? "1" : "0");
        } else {
            computed(path, value -> BooleanNode.valueOf(test.test(value)));
        }
    }

    /** Returns whether SQL has a form for the comparison. */
    private boolean addDirectly(String field, Operator operator, JsonNode operand) {
        switch (operator) {
            // Unlike = and !=, these two give an answer for empty values.
            case EQUAL_TO -> column(field).add(" IS ").value(operand);
            case NOT_EQUAL_TO -> column(field).add(" IS NOT ").value(operand);
            case LESS_THAN -> column(field).add(" < ").value(operand);
            case LESS_THAN_OR_EQUAL_TO -> column(field).add(" <= ").value(operand);
            case GREATER_THAN -> column(field).add(" > ").value(operand);
            case GREATER_THAN_OR_EQUAL_TO -> column(field).add(" >= ").value(operand);
            case CONTAINED_IN -> among(field, operand);
            case NOT_CONTAINED_IN -> negated(() -> among(field, operand));
            case EXISTS -> column(field).add(operand.asBoolean() ? " IS NOT NULL" : " IS NULL");
            case CONTAINS, STARTS_WITH, ENDS_WITH -> {
                return like(field, operator, operand.asText());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void among(String field, JsonNode values) {
        column(field).add(" IN ").add(SqlValues.list(values));
        if (values.valueStream().anyMatch(JsonNode::isNull)) {
            sql.add(" OR ");
            column(field).add(" IS NULL");
        }
    }

    private boolean like(String field, Operator operator, String text) {
        Optional<String> pattern = Rows.likePattern(operator, text);
        pattern.ifPresent(plain -> column(field).add(" LIKE ").value(plain).add(" ESCAPE '\\'"));
        return pattern.isPresent();
    }

    private void addPermits(Filter.Permits permits) {
        column(Managed.ACL).add(" IS NULL OR EXISTS (SELECT 1 FROM json_each(");
        column(Managed.ACL)
                .add(") AS entry WHERE entry.key IN ")
                .add(link.list(permits.audiences()))
                .add(" AND entry.value ->> ")
                .value(permits.right())
                .add(")");
    }

    private void addInQuery(Filter.InQuery query) {
        Optional<ColumnType> type = table.column(query.field()).map(Column::type);
        Selection inner = new Selection(sql, link, schema, query.table(), matching, alias + "t");
        if (type.isEmpty() || inner.stored(FieldPath.of(query.key())).isEmpty()) {
            sql.add("0");
            return;
        }
        switch (type.get()) {
            case RELATION ->
                Relations.of(column(Managed.ID).add(" IN (SELECT owner"), table.name(), query.field())
                        .add(" AND target");
            case ARRAY -> {
                sql.add("EXISTS (SELECT 1 FROM json_each(");
                column(query.field())
                        .add(") AS item WHERE IIF(item.type = 'object', item.value ->> 'objectId', item.value)");
            }
            default -> {
                sql.add("(");
                column(query.field());
            }
        }
        sql.add(" IN (SELECT ");
        inner.addKey(FieldPath.of(query.key()), Optional.empty());
        inner.where(query.filter());
        sql.add("))");
    }

    private Optional<Column> stored(FieldPath path) {
        return table.column(path.column()).filter(column -> column.type() != ColumnType.RELATION);
    }

    private void computed(FieldPath path, UnaryOperator<JsonNode> function) {
        ColumnType type = table.requireColumn(path.column()).type();
        link.addCall(sql, type, value -> function.apply(path.inValue(value)), () -> column(path.column()));
    }

    private Sql column(String field) {
        return sql.add(alias).add(".").name(Naming.column(field));
    }
}

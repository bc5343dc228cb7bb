package dev.soba.backend.postgres;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.JsonOrder;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Relations;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Writes the conditions and the order of a query. What SQL cannot say is left to {@link Matching}: the field is read
 * first, in the records that the rest of the filter leaves, and the statement gets the rows that passed.
 */
final class Search {
    private static final Map<Operator, String> SIGNS = Map.of(
            Operator.EQUAL_TO, " = ",
            Operator.LESS_THAN, " < ",
            Operator.LESS_THAN_OR_EQUAL_TO, " <= ",
            Operator.GREATER_THAN, " > ",
            Operator.GREATER_THAN_OR_EQUAL_TO, " >= ");

    private final Link link;
    private final Schema schema;
    private final Table table;
    private final Matching matching;

    /** Writes a condition, which need only be right for the rows in a scope. */
    private record Condition(boolean readsRows, UnaryOperator<Sql> within) {
        static Condition of(Sql sql) {
            return new Condition(false, scope -> sql);
        }

        /** SQL's own NOT leaves the unknown unknown. */
        Condition negated() {
            return new Condition(
                    readsRows, scope -> new Sql("(").add(within.apply(scope)).add(") IS NOT TRUE"));
        }
    }

    Search(Link link, Schema schema, String table, Matching matching) {
        this.link = link;
        this.schema = schema;
        this.table = schema.require(table);
        this.matching = matching;
    }

    /** The FROM and WHERE of a statement. */
    Sql from(Filter filter) {
        return from().add(" WHERE ").add(where(filter));
    }

    private Sql from() {
        return new RecordTable(table).after(" FROM ");
    }

    private Sql where(Filter filter) {
        return condition(filter).within().apply(new Sql("true"));
    }

    /** All of a statement that follows its columns. */
    Sql from(Query query) {
        Sql where = where(query.filter());
        Sql sql = from();
        List<String> order = new ArrayList<>();
        String direction = " NULLS FIRST";
        for (Query.Order key : query.order()) {
            FieldPath path = FieldPath.of(key.field());
            Optional<Field> field = stored(path);
            if (field.isPresent()) {
                direction = key.descending() ? " DESC NULLS LAST" : " NULLS FIRST";
                List<String> keys = field.get().sortKeys();
                if (key.from().isPresent() || !path.inner().isEmpty()) {
                    keys = List.of("rank" + order.size());
                    joinRanks(sql, keys.get(0), field.get(), where, value -> sortValue(path.inValue(value), key));
                }
                for (String expression : keys) {
                    order.add(expression + direction);
                }
            }
        }
        // The primary key has no empty values, but gives its order only to those who do not ask where they go.
        order.add(Sql.SEQUENCE + (order.isEmpty() ? "" : direction));
        sql.add(" WHERE ").add(where).add(" ORDER BY " + String.join(", ", order));
        return sql.add(" LIMIT ").value(query.limit()).add(" OFFSET ").value(query.skip());
    }

    private static JsonNode sortValue(JsonNode value, Query.Order key) {
        return key.from().isPresent() && GeoPoint.isOne(value)
                ? DoubleNode.valueOf(key.from().get().radiansTo(GeoPoint.of(value)))
                : value;
    }

    private void joinRanks(Sql sql, String name, Field field, Sql scope, UnaryOperator<JsonNode> sortValue) {
        Map<JsonNode, List<Long>> rowsByValue = new TreeMap<>(JsonOrder::compare);
        scan(
                field,
                scope,
                (row, value) -> rowsByValue
                        .computeIfAbsent(sortValue.apply(value), first -> new ArrayList<>())
                        .add(row));
        LongStream.Builder rows = LongStream.builder();
        LongStream.Builder ranks = LongStream.builder();
        long rank = 0;
        for (List<Long> tied : rowsByValue.values()) {
            for (long row : tied) {
                rows.add(row);
                ranks.add(rank);
            }
            rank++;
        }
        sql.add(" JOIN unnest(")
                .value(Link.raw(rows.build().toArray()))
                .add(", ")
                .value(Link.raw(ranks.build().toArray()));
        sql.add(") AS %ss (%s, %s) USING (%s)".formatted(name, Sql.SEQUENCE, name, Sql.SEQUENCE));
    }

    private void scan(Field field, Sql scope, BiConsumer<Long, JsonNode> action) {
        link.forEach(
                new Sql("SELECT " + Sql.SEQUENCE + ", " + field.json())
                        .add(from())
                        .add(" WHERE ")
                        .add(scope),
                row -> action.accept(row.getLong(1), field.read(row, 2)));
    }

    private Condition condition(Filter filter) {
        if (filter instanceof Filter.All all) {
            return all(conjuncts(all).map(this::condition).toList());
        }
        if (filter instanceof Filter.Any any) {
            List<Condition> parts = any.filters().stream().map(this::condition).toList();
            return new Condition(
                    parts.stream().anyMatch(Condition::readsRows),
                    scope -> joined(new Sql("false"), " OR ", parts, scope));
        }
        if (filter instanceof Filter.Not not) {
            return condition(not.filter()).negated();
        }
        if (filter instanceof Filter.Permits permits) {
            return Condition.of(permitting(permits));
        }
        if (filter instanceof Filter.RelatedTo related) {
            Sql targets = new Sql("\"objectId\" IN (SELECT target");
            return Condition.of(Relations.ownedBy(targets, related.table(), related.field(), related.id())
                    .add(")"));
        }
        return filter instanceof Filter.InQuery query ? inQuery(query) : comparison((Filter.Comparison) filter);
    }

    private static Stream<Filter> conjuncts(Filter filter) {
        return filter instanceof Filter.All all ? all.filters().stream().flatMap(Search::conjuncts) : Stream.of(filter);
    }

    /** The parts that SQL can say narrow down what the others have to read. */
    private static Condition all(List<Condition> parts) {
        List<Condition> plain = parts.stream().filter(part -> !part.readsRows()).toList();
        List<Condition> reading = parts.stream().filter(Condition::readsRows).toList();
        return new Condition(!reading.isEmpty(), scope -> {
            Sql said = joined(new Sql("true"), " AND ", plain, scope);
            return joined(
                    said,
                    " AND ",
                    reading,
                    new Sql("(").add(scope).add(") AND ").add(said));
        });
    }

    private static Sql joined(Sql sql, String word, List<Condition> parts, Sql scope) {
        parts.forEach(
                part -> sql.add(word + "(").add(part.within().apply(scope)).add(")"));
        return sql;
    }

    private static Sql permitting(Filter.Permits permits) {
        String grants = "fields -> '" + Documents.GRANTS + "'";
        return new Sql(grants + " IS NULL OR jsonb_exists_any(" + grants + ", ")
                .value(Link.array(permits.audiences().stream()
                        .map(audience -> Documents.grant(permits.right(), audience))
                        .toList()))
                .add("::text[])");
    }

    private Condition comparison(Filter.Comparison comparison) {
        FieldPath path = FieldPath.of(comparison.field());
        Predicate<JsonNode> test = matching.values(comparison.operator(), comparison.operand());
        return stored(path)
                .map(field -> Optional.of(field)
                        .filter(scalar ->
                                scalar.type().isScalar() && path.inner().isEmpty())
                        .flatMap(scalar -> inSql(scalar, comparison.operator(), comparison.operand()))
                        .orElseGet(() -> passing(field, value -> test.test(path.inValue(value)))))
                .orElseGet(() -> Condition.of(new Sql(String.valueOf(test.test(NullNode.getInstance())))));
    }

    private static Optional<Condition> inSql(Field field, Operator operator, JsonNode operand) {
        return switch (operator) {
            case EQUAL_TO, LESS_THAN, LESS_THAN_OR_EQUAL_TO, GREATER_THAN, GREATER_THAN_OR_EQUAL_TO ->
                compared(field, Objects.requireNonNull(SIGNS.get(operator)), operand)
                        .map(Condition::of);
            case NOT_EQUAL_TO -> inSql(field, Operator.EQUAL_TO, operand).map(Condition::negated);
            case CONTAINED_IN -> among(field, operand).map(Condition::of);
            case NOT_CONTAINED_IN ->
                inSql(field, Operator.CONTAINED_IN, operand).map(Condition::negated);
            case EXISTS ->
                Optional.of(Condition.of(new Sql(field.head() + (operand.asBoolean() ? " IS NOT NULL" : " IS NULL"))));
            case CONTAINS, STARTS_WITH, ENDS_WITH ->
                Rows.likePattern(operator, operand.asText())
                        .filter(pattern -> field.isText())
                        .map(pattern -> Condition.of(new Sql(field.whole() + " ILIKE ").value(pattern)));
            default -> Optional.empty();
        };
    }

    private static Optional<Sql> compared(Field field, String sign, JsonNode operand) {
        if (operand.isNull()) {
            return Optional.of(new Sql(field.head() + " IS NULL"));
        }
        if (!field.takes(operand)) {
            return Optional.empty();
        }
        return Optional.of(new Sql(field.toCompareWith(Stream.of(operand)) + sign)
                .value(textOf(operand))
                .add(field.isText() ? "" : "::jsonb"));
    }

    private static Optional<Sql> among(Field field, JsonNode operand) {
        List<JsonNode> values =
                operand.valueStream().filter(value -> !value.isNull()).toList();
        if (!values.stream().allMatch(field::takes)) {
            return Optional.empty();
        }
        return Optional.of(new Sql(field.toCompareWith(values.stream()) + " = ANY (")
                .value(Link.array(values.stream().map(Search::textOf).toList()))
                .add(field.isText() ? "::text[])" : "::jsonb[])")
                .add(values.size() < operand.size() ? " OR " + field.head() + " IS NULL" : ""));
    }

    private static String textOf(JsonNode operand) {
        return operand.isTextual()
                ? operand.asText()
                : Documents.stored(operand).toString();
    }

    private Condition passing(Field field, Predicate<JsonNode> test) {
        return new Condition(true, scope -> {
            LongStream.Builder rows = LongStream.builder();
            scan(field, scope, (row, value) -> {
                if (test.test(value)) {
                    rows.add(row);
                }
            });
            return new Sql(Sql.SEQUENCE + " = ANY (")
                    .value(Link.raw(rows.build().toArray()))
                    .add(")");
        });
    }

    private Condition inQuery(Filter.InQuery query) {
        Search inner = new Search(link, schema, query.table(), matching);
        FieldPath path = FieldPath.of(query.key());
        Field field = table.column(query.field()).map(Field::of).orElse(null);
        Field key = inner.stored(path).orElse(null);
        if (field == null || key == null) {
            return Condition.of(new Sql("false"));
        }
        boolean isPlain = path.inner().isEmpty() && key.isText() == field.isText() && field.type() != ColumnType.ARRAY;
        Sql subquery = isPlain
                ? new Sql("(SELECT " + key.whole())
                        .add(inner.from(query.filter()))
                        .add(")")
                : null;
        Set<JsonNode> keys = new TreeSet<>(JsonOrder::compare);
        if (subquery == null) {
            inner.scan(key, inner.where(query.filter()), (row, value) -> keys.add(path.inValue(value)));
            keys.remove(NullNode.getInstance());
        }
        if (field.type() == ColumnType.RELATION) {
            return Condition.of(Relations.of(new Sql("\"objectId\" IN (SELECT owner"), table.name(), field.name())
                    .add(" AND target IN ")
                    .add(
                            subquery != null
                                    ? subquery
                                    : link.list(keys.stream()
                                            .map(id -> JsonOrder.bare(id).asText())
                                            .toList()))
                    .add(")"));
        }
        if (subquery != null) {
            // With the head beside the whole value, the field's index can serve.
            return Condition.of(new Sql("(%s, %s) IN (SELECT %s, value FROM "
                            .formatted(field.head(), field.whole(), field.headOf("value")))
                    .add(subquery)
                    .add(" AS found (value))"));
        }
        return passing(
                field,
                value -> (field.type() == ColumnType.ARRAY ? value.valueStream() : Stream.of(value))
                        .map(item -> item.isObject() ? item.path(Managed.ID) : item)
                        .anyMatch(keys::contains));
    }

    private Optional<Field> stored(FieldPath path) {
        return table.column(path.column()).map(Field::of).filter(field -> field.type() != ColumnType.RELATION);
    }
}

package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.JsonOrder;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a caller's filter fit for the store: operands in stored form, and no reach past what the caller may read. */
record Binder(Snapshot snapshot, Access access) {
    /** The caller's filter, narrowed to the records on which the action is allowed. */
    Filter scoped(Table table, Filter filter, Action action) {
        Filter scope = access.scope(table, action);
        return Filter.both(bind(table, filter), scope);
    }

    Query scoped(Table table, Query query) {
        Filter filter = scoped(table, query.filter(), Action.FIND);
        query.order().forEach(key -> checkVisible(table, key.field()));
        List<Query.Order> order = query.order().isEmpty() ? byDistance(filter).toList() : query.order();
        return new Query(filter, order, query.limit(), query.skip());
    }

    private static Stream<Query.Order> byDistance(Filter filter) {
        if (filter instanceof Filter.Comparison near && near.operator() == Operator.NEAR) {
            return Stream.of(new Query.Order(near.field(), false, Optional.of(GeoPoint.of(near.operand()))));
        }
        return filter instanceof Filter.All all ? all.filters().stream().flatMap(Binder::byDistance) : Stream.empty();
    }

    Filter bind(Table table, Filter filter) {
        if (filter instanceof Filter.All all) {
            return new Filter.All(bindEach(table, all.filters()));
        }
        if (filter instanceof Filter.Any any) {
            return new Filter.Any(bindEach(table, any.filters()));
        }
        if (filter instanceof Filter.Not not) {
            return new Filter.Not(bind(table, not.filter()));
        }
        if (filter instanceof Filter.Comparison comparison) {
            return comparison(table, comparison);
        }
        if (filter instanceof Filter.InQuery query) {
            return inQuery(table, query);
        }
        return filter instanceof Filter.RelatedTo related ? relatedTo(related) : filter;
    }

    private List<Filter> bindEach(Table table, List<Filter> filters) {
        return filters.stream().map(filter -> bind(table, filter)).toList();
    }

    private Filter comparison(Table table, Filter.Comparison comparison) {
        checkVisible(table, comparison.field());
        Optional<Column> found = table.column(comparison.field());
        if (found.isEmpty()
                || found.get().type() == ColumnType.ARRAY
                || found.get().type() == ColumnType.OBJECT) {
            return comparison;
        }
        Column column = found.get();
        if (column.type() == ColumnType.RELATION) {
            return inRelation(column, comparison);
        }
        return new Filter.Comparison(column.name(), comparison.operator(), operand(column, comparison));
    }

    private static JsonNode operand(Column column, Filter.Comparison comparison) {
        JsonNode operand = comparison.operand();
        return switch (comparison.operator().operand()) {
            case VALUE, ORDERED -> value(column, operand);
            case LIST ->
                JsonNodeFactory.instance
                        .arrayNode()
                        .addAll(operand.valueStream()
                                .map(one -> value(column, one))
                                .toList());
            case FLAG -> operand;
            case TEXT -> require(column, comparison, column.type().isScalar() && !isNumeric(column.type()));
            case POSITION, CORNERS -> require(column, comparison, column.type() == ColumnType.GEO_POINT);
        };
    }

    private static boolean isNumeric(ColumnType type) {
        return type == ColumnType.NUMBER || type == ColumnType.BOOLEAN;
    }

    /** An id may be given as a pointer. No record has an empty id, so asking for one is no mistake. */
    private static JsonNode value(Column column, JsonNode value) {
        if (column.name().equals(Managed.ID)) {
            return StoredValues.of(column, JsonOrder.bare(value));
        }
        boolean emptyId =
                column.type().hasTarget() && "".equals(JsonOrder.bare(value).textValue());
        return emptyId ? JsonOrder.bare(value) : StoredValues.of(column, value);
    }

    private static JsonNode require(Column column, Filter.Comparison comparison, boolean fits) {
        if (!fits) {
            throw unfit(column, comparison);
        }
        return comparison.operand();
    }

    private static RefusedException unfit(Column column, Filter.Comparison comparison) {
        return Reason.INVALID_QUERY.because("“%s” cannot test the field “%s”, which holds %s."
                .formatted(
                        comparison.operator().id(), column.name(), column.type().description()));
    }

    private Filter inRelation(Column column, Filter.Comparison comparison) {
        JsonNode operand = operand(column, comparison);
        List<String> ids = (operand.isArray() ? operand.valueStream() : Stream.of(operand))
                .map(JsonNode::asText)
                .toList();
        return switch (comparison.operator()) {
            case EQUAL_TO, CONTAINED_IN -> holds(column, Filter.among(Managed.ID, ids));
            case NOT_EQUAL_TO, NOT_CONTAINED_IN -> new Filter.Not(holds(column, Filter.among(Managed.ID, ids)));
            case EXISTS ->
                operand.asBoolean()
                        ? holds(column, Filter.EVERYTHING)
                        : new Filter.Not(holds(column, Filter.EVERYTHING));
            default -> throw unfit(column, comparison);
        };
    }

    private Filter holds(Column relation, Filter targets) {
        return snapshot.schema().table(relation.target()).isPresent()
                ? new Filter.InQuery(relation.name(), relation.target(), Managed.ID, targets)
                : Filter.NOTHING;
    }

    private Filter inQuery(Table table, Filter.InQuery query) {
        checkVisible(table, query.field());
        Table other = table(query.table());
        checkVisible(other, query.key());
        Filter inner = scoped(other, query.filter(), Action.FIND);
        return exists(other) ? new Filter.InQuery(query.field(), other.name(), query.key(), inner) : Filter.NOTHING;
    }

    private Filter relatedTo(Filter.RelatedTo related) {
        Table owner = table(related.table());
        checkVisible(owner, related.field());
        boolean readable = exists(owner)
                && snapshot.get(owner.name(), related.id())
                        .filter(record ->
                                access.allows(owner, Action.GET, record) || access.allows(owner, Action.FIND, record))
                        .isPresent();
        return readable ? related : Filter.NOTHING;
    }

    /** A table that nobody has written to yet stands in as an empty one. */
    Table table(String name) {
        Optional<Table> table = snapshot.schema().table(name).filter(known -> !SystemTables.isHidden(name));
        return table.orElseGet(() -> {
            Names.checkTable(name);
            return Table.named(name);
        });
    }

    boolean exists(Table table) {
        return snapshot.schema().table(table.name()).isPresent();
    }

    /** The order or the matches of a query would give a hidden value away. */
    void checkVisible(Table table, String field) {
        String column = FieldPath.of(field).column();
        if (SystemTables.isSecret(table.name(), column)
                || access.hiddenFields(table).contains(column)) {
            throw Reason.FORBIDDEN.because(
                    "The field “%s” of “%s” is protected, so a query cannot use it.".formatted(column, table.name()));
        }
    }
}

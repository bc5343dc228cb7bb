package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.JsonOrder;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.Transaction;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what a value or an operation such as an increment makes of a field. */
final class FieldOperations {
    private static final String OPERATION = "__op";
    private static final String OBJECTS = "objects";

    private FieldOperations() {}

    /** The column that a first write asks for. Emptying a field says nothing of its type. */
    static Optional<Column> columnFor(FieldPath path, JsonNode value) {
        String name = path.column();
        if (value.isNull() || nameOf(value).equals("Delete")) {
            return Optional.empty();
        }
        if (!path.inner().isEmpty()) {
            return Optional.of(Column.of(name, ColumnType.OBJECT));
        }
        return switch (nameOf(value)) {
            case "" -> Optional.of(Column.forValue(name, value));
            case "Increment" -> Optional.of(Column.of(name, ColumnType.NUMBER));
            case "Add", "AddUnique", "Remove" -> Optional.of(Column.of(name, ColumnType.ARRAY));
            case "AddRelation", "RemoveRelation", "Batch" ->
                steps(value)
                        .flatMap(step -> objects(name, step).valueStream())
                        .findFirst()
                        .map(first -> Column.of(
                                name,
                                ColumnType.RELATION,
                                first.path(Typed.CLASS_NAME).asText()));
            default -> throw unknown(name, value);
        };
    }

    /** The new value of a column, where the path may name a part of it. */
    static JsonNode apply(FieldPath path, JsonNode present, JsonNode value) {
        return applyInside(path.column(), path.inner(), present, value);
    }

    private static JsonNode applyInside(String field, List<String> keys, JsonNode present, JsonNode value) {
        if (keys.isEmpty()) {
            return result(field, present, value);
        }
        if (!present.isObject() && !present.isNull() && !present.isMissingNode()) {
            throw Reason.WRONG_TYPE.because("The field “%s” holds no object at “%s”.".formatted(field, keys.get(0)));
        }
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        present.forEachEntry(copy::set);
        JsonNode inner = applyInside(field, keys.subList(1, keys.size()), present.path(keys.get(0)), value);
        return inner.isMissingNode() ? copy.without(keys.get(0)) : copy.set(keys.get(0), inner);
    }

    private static JsonNode result(String field, JsonNode present, JsonNode value) {
        return switch (nameOf(value)) {
            case "" -> value;
            case "Delete" -> MissingNode.getInstance();
            case "Increment" -> sum(field, present, value.path("amount"));
            case "Add" -> items(field, present).addAll(objects(field, value));
            case "AddUnique" -> {
                ArrayNode items = items(field, present);
                objects(field, value)
                        .valueStream()
                        .filter(item -> !contains(items, item))
                        .forEachOrdered(items::add);
                yield items;
            }
            case "Remove" -> {
                ArrayNode removed = objects(field, value);
                yield items(field, present).removeIf(item -> contains(removed, item));
            }
            default -> throw unknown(field, value);
        };
    }

    private static JsonNode sum(String field, JsonNode present, JsonNode amount) {
        if (!amount.isNumber() || !(present.isNumber() || present.isNull() || present.isMissingNode())) {
            throw Reason.WRONG_TYPE.because(
                    "An increment of “%s” needs a number in the field and as its “amount”.".formatted(field));
        }
        if (!Double.isFinite(amount.doubleValue())) {
            return amount;
        }
        BigDecimal sum = present.decimalValue().add(amount.decimalValue());
        return sum.scale() <= 0
                ? JsonNodeFactory.instance.numberNode(sum.toBigInteger())
                : StoredValues.number(sum.doubleValue());
    }

    private static ArrayNode items(String field, JsonNode present) {
        if (!present.isArray() && !present.isNull() && !present.isMissingNode()) {
            throw Reason.WRONG_TYPE.because("The field “%s” holds no array to add to or remove from.".formatted(field));
        }
        return JsonNodeFactory.instance.arrayNode().addAll(present.valueStream().toList());
    }

    private static boolean contains(ArrayNode items, JsonNode wanted) {
        return items.valueStream().anyMatch(item -> JsonOrder.same(item, wanted));
    }

    /** Adds and removes targets. An array or null replaces them all. */
    static void applyToRelation(Transaction transaction, String table, Column column, String id, JsonNode value) {
        String field = column.name();
        if (value.isArray() || value.isNull() || nameOf(value).equals("Delete")) {
            transaction.unrelate(table, field, id, transaction.related(table, field, id));
            transaction.relate(table, field, id, value.isArray() ? targets(column, value) : List.of());
        } else if (!Typed.kindOf(value).equals(ColumnType.RELATION.id())) {
            steps(value).forEach(step -> {
                switch (nameOf(step)) {
                    case "AddRelation" -> transaction.relate(table, field, id, targets(column, objects(field, step)));
                    case "RemoveRelation" ->
                        transaction.unrelate(table, field, id, targets(column, objects(field, step)));
                    default ->
                        throw Reason.WRONG_TYPE.because(
                                "The field “%s” is a relation. Give it an array of ids, AddRelation or RemoveRelation."
                                        .formatted(field));
                }
            });
        }
    }

    private static List<String> targets(Column column, JsonNode pointers) {
        return pointers.valueStream()
                .filter(pointer -> !pointer.isNull())
                .map(pointer -> StoredValues.of(column, pointer).asText())
                .toList();
    }

    private static Stream<JsonNode> steps(JsonNode value) {
        return nameOf(value).equals("Batch") ? value.path("ops").valueStream() : Stream.of(value);
    }

    private static ArrayNode objects(String field, JsonNode operation) {
        if (operation.path(OBJECTS) instanceof ArrayNode objects) {
            return objects;
        }
        throw Reason.INVALID_REQUEST.because(
                "“%s” on the field “%s” needs an array “objects”.".formatted(nameOf(operation), field));
    }

    private static String nameOf(JsonNode value) {
        return value.path(OPERATION).asText("");
    }

    private static RefusedException unknown(String field, JsonNode value) {
        return Reason.INVALID_REQUEST.because(
                "The operation “%s” does not fit the field “%s”.".formatted(nameOf(value), field));
    }
}

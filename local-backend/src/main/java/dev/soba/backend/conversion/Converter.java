package dev.soba.backend.conversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.transfer.CellText;
import java.util.stream.Stream;

/** Makes a value of one column into one of another, mostly by way of how a cell would spell it. */
record Converter(Column from, Column to, Snapshot snapshot, Uploads uploads) {
    /** Refuses, with the reason, a value that the other column cannot hold. Only what is blank becomes null. */
    JsonNode convert(JsonNode value) {
        if (isBlank(value)) {
            return NullNode.getInstance();
        }
        JsonNode converted = reshaped(value);
        if (converted.isNull()) {
            throw Reason.WRONG_TYPE.because("“%.60s” is not %s."
                    .formatted(CellText.write(from, value), to.type().description()));
        }
        switch (to.type()) {
            case POINTER -> checkExists(converted);
            case RELATION -> converted.forEach(this::checkExists);
            case FILE -> uploads.find(converted.asText());
            default -> {}
        }
        return converted;
    }

    private static boolean isBlank(JsonNode value) {
        return value.isTextual() ? value.asText().isBlank() : value.isArray() && value.isEmpty();
    }

    private JsonNode reshaped(JsonNode value) {
        if (to.type() == ColumnType.ARRAY) {
            return asArray(value);
        }
        if (to.type() == ColumnType.NUMBER && value.isBoolean()) {
            return IntNode.valueOf(value.booleanValue() ? 1 : 0);
        }
        if (to.type() == ColumnType.OBJECT && from.type() == ColumnType.GEO_POINT) {
            return value.<ObjectNode>deepCopy().without(Typed.KIND);
        }
        boolean holdsMany = to.type() == ColumnType.STRING || to.type() == ColumnType.RELATION;
        if (value.isArray() && !holdsMany) {
            return onlyItemOf(value);
        }
        return CellText.read(to, CellText.write(from, value));
    }

    private JsonNode asArray(JsonNode value) {
        if (from.type() == ColumnType.STRING && value.asText().strip().startsWith("[")) {
            return CellText.read(to, value.asText());
        }
        Stream<JsonNode> items = value.isArray() ? value.valueStream() : Stream.of(value);
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.map(item -> from.type().hasTarget() ? Typed.pointer(from.target(), item.asText()) : item)
                        .toList());
    }

    private JsonNode onlyItemOf(JsonNode list) {
        if (list.size() > 1) {
            throw Reason.WRONG_TYPE.because(
                    "It has %d items, and the field would hold only one.".formatted(list.size()));
        }
        JsonNode item = list.get(0);
        return item.isContainerNode() ? StoredValues.of(to, item) : reshaped(item);
    }

    private void checkExists(JsonNode id) {
        if (snapshot.schema().table(to.target()).isEmpty()
                || snapshot.get(to.target(), id.asText()).isEmpty()) {
            throw Reason.NOT_FOUND.because(
                    "“%.60s” is not the id of a record in “%s”.".formatted(id.asText(), to.target()));
        }
    }
}

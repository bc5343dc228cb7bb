package dev.soba.backend.postgres;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.sql.Rows;
import java.util.List;

/**
 * Converts between records and the {@code jsonb} that holds their fields. An empty field is left out. An object or
 * array is kept as its JSON text, since {@code jsonb} would sort its keys and refuse a NUL.
 */
final class Documents {
    /** Lists the rights of the ACL in a form that SQL can test. No field's name starts with "_". */
    static final String GRANTS = "_grants";

    private Documents() {}

    /** PostgreSQL has no place for NUL in text. This form sorts as the original does. */
    static String escaped(String text) {
        return text.replace("\1", "\1\2").replace("\0", "\1\1");
    }

    static String unescaped(String text) {
        return text.replace("\1\1", "\0").replace("\1\2", "\1");
    }

    static String grant(String right, String audience) {
        return right + " " + audience;
    }

    /** The members to set. Those that are to be emptied are null, which {@code jsonb_strip_nulls} removes. */
    static ObjectNode of(JsonNode values) {
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        values.forEachEntry((field, value) -> document.set(field, stored(value)));
        document.remove(Managed.ID);
        if (values.has(Managed.ACL)) {
            document.set(GRANTS, grantsOf(values.path(Managed.ACL)));
        }
        return document;
    }

    static JsonNode stored(JsonNode value) {
        return switch (value.getNodeType()) {
            case NULL, MISSING -> NullNode.getInstance();
            case STRING -> TextNode.valueOf(escaped(value.asText()));
            case BOOLEAN -> value;
            case NUMBER -> number(value);
            default -> TextNode.valueOf(value.toString());
        };
    }

    /** Equal numbers get equal digits, so that a unique index knows them. */
    private static JsonNode number(JsonNode value) {
        if (value.isIntegralNumber() && value.canConvertToLong()) {
            return StoredValues.number(value.longValue());
        }
        double number = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value.doubleValue()));
        return number == Math.rint(number) && Math.abs(number) < 0x1p63
                ? StoredValues.number((long) number)
                : DoubleNode.valueOf(number);
    }

    private static JsonNode grantsOf(JsonNode acl) {
        if (!acl.isObject()) {
            return NullNode.getInstance();
        }
        ArrayNode grants = JsonNodeFactory.instance.arrayNode();
        acl.forEachEntry((audience, rights) -> rights.forEachEntry((right, given) -> {
            if (given.booleanValue()) {
                grants.add(escaped(grant(right, audience)));
            }
        }));
        return grants;
    }

    static ObjectNode recordOf(String id, String document, List<Column> columns) {
        JsonNode fields = Rows.parse(document);
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        columns.forEach(column -> record.set(column.name(), valueOf(fields.path(column.name()), column.type())));
        return record.put(Managed.ID, id);
    }

    static JsonNode valueOf(JsonNode stored, ColumnType type) {
        if (stored.isTextual()) {
            return type.isScalar() ? TextNode.valueOf(unescaped(stored.asText())) : Rows.parse(stored.asText());
        }
        return stored(stored);
    }
}

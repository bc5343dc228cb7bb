package dev.soba.core.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes JSON values that cannot be changed, so that versions of a project can share them. */
public final class Json {
    /** The value of a key that is not there. Setting a key to it removes the key. */
    public static final JsonNode MISSING = MissingNode.getInstance();

    private Json() {}

    public static JsonNode of(String text) {
        return TextNode.valueOf(text);
    }

    public static JsonNode of(boolean flag) {
        return BooleanNode.valueOf(flag);
    }

    /** The same node that reading the number from a file would give: 2.0 is the integer 2. */
    public static JsonNode of(double number) {
        return number == (int) number ? IntNode.valueOf((int) number) : DecimalNode.valueOf(BigDecimal.valueOf(number));
    }

    public static JsonNode array(List<? extends JsonNode> items) {
        return new FrozenArray(items.stream().map(Json::freeze).toList());
    }

    /** A deep copy that throws on any attempt to change it. {@code deepCopy()} thaws it again. */
    public static JsonNode freeze(JsonNode value) {
        if (!value.isContainerNode() || value instanceof FrozenArray || value instanceof FrozenObject) {
            return value;
        }
        if (value.isArray()) {
            return array(value.valueStream().toList());
        }
        Map<String, JsonNode> members = new LinkedHashMap<>();
        value.properties().forEach(member -> members.put(member.getKey(), freeze(member.getValue())));
        return object(members);
    }

    /** Takes over a map whose values are frozen already. */
    static JsonNode object(Map<String, JsonNode> members) {
        return new FrozenObject(members);
    }

    @SuppressWarnings("unchecked") // Inherited from the covariant deepCopy().
    private static final class FrozenArray extends ArrayNode {
        FrozenArray(List<JsonNode> items) {
            super(JsonNodeFactory.instance, items);
        }
    }

    @SuppressWarnings("unchecked") // Inherited from the covariant deepCopy().
    private static final class FrozenObject extends ObjectNode {
        FrozenObject(Map<String, JsonNode> members) {
            super(JsonNodeFactory.instance, Collections.unmodifiableMap(members));
        }
    }
}

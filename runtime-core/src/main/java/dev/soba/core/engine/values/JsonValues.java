package dev.soba.core.engine.values;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Values to JSON as {@code JSON.stringify} writes them, and back. */
public final class JsonValues {
    private static final int DEEPEST = 60;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final ObjectMapper STRICT =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final ObjectMapper LITERALS = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private JsonValues() {}

    public static Object read(JsonNode json) {
        return read(json, object -> Optional.empty());
    }

    /** {@code special} may read an object as something else. */
    public static Object read(JsonNode json, Function<JsonNode, Optional<Object>> special) {
        return switch (json.getNodeType()) {
            case MISSING -> Nothing.UNDEFINED;
            case NULL -> Nothing.NULL;
            case BOOLEAN -> json.booleanValue();
            case NUMBER -> json.doubleValue();
            case ARRAY -> json.valueStream().map(item -> read(item, special)).toList();
            case OBJECT ->
                special.apply(json).orElseGet(() -> {
                    Map<String, Object> members = new LinkedHashMap<>();
                    json.forEachEntry((name, member) -> members.put(name, read(member, special)));
                    return members;
                });
            default -> json.asText();
        };
    }

    /** The data in a JSON text, if it is one. */
    public static Optional<Object> parse(String text) {
        return parse(STRICT, text);
    }

    /** Also takes what JavaScript allows in a literal, such as single quotes. */
    public static Optional<Object> parseLiteral(String text) {
        return parse(LITERALS, text);
    }

    private static Optional<Object> parse(ObjectMapper mapper, String text) {
        try {
            return Optional.of(read(mapper.readTree(text))).filter(value -> value != Nothing.UNDEFINED);
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
    }

    /** Gives a missing node for what JSON leaves out. */
    public static JsonNode write(Object value) {
        return write(value, other -> Optional.empty());
    }

    /** {@code special} may write a date or an Object in another way. */
    public static JsonNode write(Object value, Function<Object, Optional<JsonNode>> special) {
        return write(value, special, 0);
    }

    private static JsonNode write(Object value, Function<Object, Optional<JsonNode>> special, int depth) {
        if (depth > DEEPEST) {
            throw new NodeFailure("A value holds itself, or is nested more than %d levels deep.".formatted(DEEPEST));
        }
        Object plain = Values.opened(value);
        if (plain instanceof List<?> items) {
            ArrayNode array = NODES.arrayNode();
            items.forEach(item -> {
                JsonNode json = write(item, special, depth + 1);
                array.add(json.isMissingNode() ? NODES.nullNode() : json);
            });
            return array;
        }
        return (plain instanceof Instant || plain instanceof Model ? special.apply(plain) : Optional.<JsonNode>empty())
                .orElseGet(() -> {
                    if (!Values.isObject(plain)) {
                        return scalar(plain);
                    }
                    ObjectNode object = NODES.objectNode();
                    Values.members(plain).forEach((name, member) -> {
                        JsonNode json = write(member, special, depth + 1);
                        if (!json.isMissingNode()) {
                            object.set(name, json);
                        }
                    });
                    return plain instanceof Model model ? object.put("id", model.id()) : object;
                });
    }

    static JsonNode scalar(Object value) {
        if (value instanceof Double number) {
            return !Double.isFinite(number)
                    ? NODES.nullNode()
                    : number == number.intValue()
                            ? NODES.numberNode(number.intValue())
                            : number == Math.rint(number) && Math.abs(number) <= 0x1p53
                                    ? NODES.numberNode(number.longValue())
                                    : NODES.numberNode(number);
        }
        if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        if (value instanceof byte[] bytes) {
            return NODES.textNode(Base64.getEncoder().encodeToString(bytes));
        }
        if (value instanceof Nothing) {
            return value == Nothing.NULL ? NODES.nullNode() : NODES.missingNode();
        }
        return NODES.textNode(Values.text(value));
    }
}

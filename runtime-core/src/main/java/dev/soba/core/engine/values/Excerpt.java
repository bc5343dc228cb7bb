package dev.soba.core.engine.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes values as JSON of a bounded size, with a mark wherever it has left something out. */
public final class Excerpt {
    private static final int DEEPEST = 12;
    private static final int COST_OF_A_VALUE = 8;

    private final UnaryOperator<String> mask;
    private int left;
    private boolean cut;

    /** Each text passes the mask before it is cut. */
    public Excerpt(int characters, UnaryOperator<String> mask) {
        left = characters;
        this.mask = mask;
    }

    public int left() {
        return left;
    }

    public boolean isWhole() {
        return !cut;
    }

    public ObjectNode ofAll(Map<String, Object> values) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        addAll(object, values, 0);
        return object;
    }

    public JsonNode of(Object value) {
        return of(value, 0);
    }

    private JsonNode of(Object value, int depth) {
        Object plain = Values.opened(value);
        left -= COST_OF_A_VALUE;
        if (plain instanceof String text) {
            return TextNode.valueOf(shortened(text));
        }
        if (plain instanceof byte[] bytes) {
            return TextNode.valueOf(mark(bytes.length + " bytes"));
        }
        if (!(plain instanceof List<?>) && !Values.isObject(plain)) {
            return JsonValues.scalar(plain == Nothing.UNDEFINED ? Nothing.NULL : plain);
        }
        if (depth >= DEEPEST) {
            return TextNode.valueOf(mark("nested deeper"));
        }
        if (plain instanceof List<?> items) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode();
            while (array.size() < items.size() && left > 0) {
                array.add(of(items.get(array.size()), depth + 1));
            }
            return array.size() < items.size() ? array.add(mark((items.size() - array.size()) + " more items")) : array;
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        if (plain instanceof Model model) {
            object.put("id", model.id());
        }
        addAll(object, Values.members(plain), depth);
        return object;
    }

    private void addAll(ObjectNode object, Map<String, Object> members, int depth) {
        int unseen = members.size();
        for (Map.Entry<String, Object> member : members.entrySet()) {
            if (left <= 0) {
                object.put("…", mark(unseen + " more properties"));
                return;
            }
            if (member.getValue() != Nothing.UNDEFINED) {
                object.set(shortened(member.getKey()), of(member.getValue(), depth + 1));
            }
            unseen--;
        }
    }

    private String shortened(String text) {
        String masked = mask.apply(text);
        int kept = Math.min(masked.length(), Math.max(left, 64));
        left -= kept;
        return kept == masked.length()
                ? masked
                : masked.substring(0, kept) + mark((masked.length() - kept) + " more characters");
    }

    private String mark(String what) {
        cut = true;
        return "… (" + what + ")";
    }
}

package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lists in a project file whose items have an identity, so that a path can name one: variants, frames, ports and tables. */
final class KeyedLists {
    /** An item is known by the first of these whose first key it has. */
    private static final List<List<String>> IDENTITIES = List.of(
            List.of("typename", "name"), List.of("id"), List.of("name", "plug"), List.of("component"), List.of("text"));

    private KeyedLists() {}

    /** The items by their identities, if each has one of its own. A text is its own identity. */
    static Optional<Map<String, JsonNode>> itemsOf(JsonNode list) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        boolean isKeyed = (list.isArray() || list.isMissingNode())
                && list.valueStream()
                        .allMatch(item -> identityOf(item)
                                .filter(identity -> items.put(identity, item) == null)
                                .isPresent());
        return isKeyed ? Optional.of(items) : Optional.empty();
    }

    static Optional<String> identityOf(JsonNode item) {
        if (item.isTextual()) {
            return Optional.of(item.asText());
        }
        return IDENTITIES.stream()
                .filter(keys ->
                        item.hasNonNull(keys.get(0)) && item.get(keys.get(0)).isValueNode())
                .findFirst()
                .map(keys -> keys.stream()
                        .map(key -> item.path(key).asText(""))
                        .collect(Collectors.joining(" "))
                        .strip());
    }

    static JsonNode at(JsonNode holder, List<String> path) {
        JsonNode value = holder;
        for (String step : path) {
            value = value.isArray()
                    ? itemsOf(value).orElse(Map.of()).getOrDefault(step, Json.MISSING)
                    : value.path(step);
        }
        return value;
    }

    /** Sets or removes the value at a path through objects and keyed lists. */
    static JsonNode with(JsonNode holder, List<String> path, JsonNode value) {
        if (path.isEmpty()) {
            return value;
        }
        JsonNode inner = with(at(holder, path.subList(0, 1)), path.subList(1, path.size()), value);
        if (!holder.isArray()) {
            return holder.isMissingNode() && inner.isMissingNode()
                    ? holder
                    : Fields.of(holder).with(path.get(0), inner).toJson();
        }
        return itemsOf(holder)
                .map(items -> {
                    items.put(path.get(0), inner);
                    return Json.array(items.values().stream()
                            .filter(item -> !item.isMissingNode())
                            .toList());
                })
                .orElse(holder);
    }
}

package dev.soba.core.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable JSON object that keeps the order of its keys. */
public final class Fields {
    public static final Fields EMPTY = new Fields(Json.object(Map.of()));

    private final JsonNode object;

    private Fields(JsonNode object) {
        this.object = object;
    }

    /** The members of an object, or none if the value is anything else. */
    public static Fields of(JsonNode value) {
        return value.isObject() ? new Fields(Json.freeze(value)) : EMPTY;
    }

    /** The value of a key, or {@link Json#MISSING}. */
    public JsonNode get(String key) {
        return object.path(key);
    }

    /** The value of a key if it is a string that is not empty. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(get(key).textValue()).filter(text -> !text.isEmpty());
    }

    public Fields fields(String key) {
        return of(get(key));
    }

    public boolean has(String key) {
        return object.has(key);
    }

    public boolean isEmpty() {
        return object.isEmpty();
    }

    public Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        forEach((key, value) -> keys.add(key));
        return keys;
    }

    public void forEach(BiConsumer<String, JsonNode> action) {
        object.forEachEntry(action);
    }

    /** Sets a key in its present place, or adds it last. {@link Json#MISSING} removes it. */
    public Fields with(String key, JsonNode value) {
        if (get(key).equals(value)) {
            return this;
        }
        Map<String, JsonNode> members = new LinkedHashMap<>();
        forEach(members::put);
        members.compute(key, (same, old) -> value.isMissingNode() ? null : Json.freeze(value));
        return new Fields(Json.object(members));
    }

    public Fields with(String key, String text) {
        return with(key, Json.of(text));
    }

    public Fields with(String key, Fields nested) {
        return with(key, nested.toJson());
    }

    public Fields without(String key) {
        return with(key, Json.MISSING);
    }

    /** Just these keys, in the order given. */
    public Fields only(List<String> keys) {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        keys.stream().filter(this::has).forEach(key -> members.put(key, get(key)));
        return new Fields(Json.object(members));
    }

    /** Changes a nested object, which is made only if the change puts something in it. */
    public Fields update(String key, UnaryOperator<Fields> change) {
        Fields before = fields(key);
        Fields after = change.apply(before);
        return after.equals(before) ? this : with(key, after);
    }

    /** The value at the end of a path of keys, or {@link Json#MISSING}. */
    public JsonNode at(List<String> path) {
        JsonNode value = object;
        for (String key : path) {
            value = value.path(key);
        }
        return value;
    }

    /** Sets the value at the end of a path. Objects are made on the way, and removed when this empties them. */
    public Fields withAt(List<String> path, JsonNode value) {
        String key = path.get(0);
        if (at(path).equals(value)) {
            return this;
        }
        if (path.size() == 1) {
            return with(key, value);
        }
        Fields inner = fields(key).withAt(path.subList(1, path.size()), value);
        return inner.isEmpty() ? without(key) : with(key, inner);
    }

    public Fields mapValues(BiFunction<String, JsonNode, JsonNode> change) {
        Fields result = this;
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            result = result.with(member.getKey(), change.apply(member.getKey(), member.getValue()));
        }
        return result;
    }

    /** Gives a key another name in the same place, replacing any key that has that name. */
    public Fields rename(String from, String to) {
        if (!has(from) || from.equals(to)) {
            return this;
        }
        Map<String, JsonNode> members = new LinkedHashMap<>();
        without(to).forEach((key, value) -> members.put(key.equals(from) ? to : key, value));
        return new Fields(Json.object(members));
    }

    public JsonNode toJson() {
        return object;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields fields && object.equals(fields.object);
    }

    @Override
    public int hashCode() {
        return object.hashCode();
    }

    @Override
    public String toString() {
        return object.toString();
    }
}

package dev.soba.app.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;

/** Edits a sort order that someone else keeps, as {@code [{property, order}]}. */
public final class SortViewModel {
    private final ObservableValue<StoredRules> stored;
    private final Consumer<JsonNode> store;

    record Key(Fields stored) {
        String field() {
            return stored.get("property").asText("");
        }

        boolean isDescending() {
            return stored.get("order").asText().equals("descending");
        }

        Key withField(String field) {
            return new Key(stored.with("property", field));
        }

        Key descending(boolean descending) {
            return new Key(stored.with("order", descending ? "descending" : "ascending"));
        }
    }

    /** Gives {@code store} each new version, or {@link Json#MISSING} once no key is left. */
    public SortViewModel(ObservableValue<StoredRules> stored, Consumer<JsonNode> store) {
        this.stored = stored;
        this.store = store;
    }

    ObservableValue<StoredRules> storedProperty() {
        return stored;
    }

    Vocabulary vocabulary() {
        return stored.getValue().vocabulary();
    }

    List<Key> keys() {
        return stored.getValue()
                .json()
                .valueStream()
                .map(Fields::of)
                .map(Key::new)
                .toList();
    }

    List<String> unusedFields() {
        List<String> used = keys().stream().map(Key::field).toList();
        return vocabulary().fields().keySet().stream()
                .filter(field -> vocabulary().typeOf(field).isSortable() && !used.contains(field))
                .toList();
    }

    String directionOf(Key key) {
        return switch (vocabulary().typeOf(key.field())) {
            case TEXT -> key.isDescending() ? "Z to A" : "A to Z";
            case NUMBER -> key.isDescending() ? "High to low" : "Low to high";
            case DATE -> key.isDescending() ? "Newest first" : "Oldest first";
            case BOOLEAN -> key.isDescending() ? "True first" : "False first";
            default -> key.isDescending() ? "Descending" : "Ascending";
        };
    }

    void add(String field) {
        change(keys -> keys.add(new Key(Fields.EMPTY).withField(field).descending(false)));
    }

    void replace(int index, Key key) {
        change(keys -> keys.set(index, key));
    }

    void moveUp(int index) {
        change(keys -> keys.add(index - 1, keys.remove(index)));
    }

    void remove(int index) {
        change(keys -> keys.remove(index));
    }

    private void change(Consumer<List<Key>> change) {
        List<Key> keys = new ArrayList<>(keys());
        change.accept(keys);
        store.accept(
                keys.isEmpty()
                        ? Json.MISSING
                        : Json.array(
                                keys.stream().map(key -> key.stored().toJson()).toList()));
    }
}

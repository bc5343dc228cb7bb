package dev.soba.core.outside;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A table of an outside backend.
 *
 * @param primaryKey empty if no single field tells its records apart
 * @param extras such as {@code isSystem}, {@code declared} for one made by hand, and a GraphQL table's {@code operations}
 */
public record OutsideTable(String name, String primaryKey, List<OutsideField> fields, Fields extras) {
    public OutsideTable {
        fields = List.copyOf(fields);
    }

    public OutsideTable(String name, String primaryKey, List<OutsideField> fields) {
        this(name, primaryKey, fields, Fields.EMPTY);
    }

    static OutsideTable read(Fields stored) {
        return new OutsideTable(
                stored.text("name").orElse(""),
                stored.get("primaryKey").asText("id"),
                stored.get("fields")
                        .valueStream()
                        .map(field -> new OutsideField(Fields.of(field)))
                        .toList(),
                stored.without("name").without("primaryKey").without("fields"));
    }

    public Optional<OutsideField> field(String fieldName) {
        return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
    }

    /** By the local backend's names for the times of creation and change, the fields that have them under another. */
    public Map<String, String> aliases() {
        Map<String, String> aliases = new TreeMap<>();
        for (String event : List.of("created", "updated")) {
            fields.stream()
                    .filter(field -> field.kind() == FieldKind.DATETIME
                            && field(event + "At").isEmpty())
                    .map(OutsideField::name)
                    .filter(name -> name.matches("(?i)(date_)?" + event + "(_at|_on)?"))
                    .findFirst()
                    .ifPresent(name -> aliases.put(event + "At", name));
        }
        return aliases;
    }

    public OutsideTable withExtras(Fields changed) {
        return new OutsideTable(name, primaryKey, fields, changed);
    }

    Fields toFields() {
        Fields stored = Fields.EMPTY
                .with("name", name)
                .with("primaryKey", primaryKey)
                .with(
                        "fields",
                        Json.array(fields.stream()
                                .map(field -> field.fields().toJson())
                                .toList()));
        for (String key : extras.keys()) {
            stored = stored.with(key, extras.get(key));
        }
        return stored;
    }
}

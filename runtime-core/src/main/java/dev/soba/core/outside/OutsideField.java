package dev.soba.core.outside;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Optional;

/** A field of an outside table: {@code {name, type, nativeType, required, unique, readOnly, enumValues, relationTarget}}. */
public record OutsideField(Fields fields) {
    public static OutsideField of(String name, FieldKind kind) {
        return new OutsideField(Fields.EMPTY.with("name", name).with("type", kind.id()));
    }

    public String name() {
        return fields.text("name").orElse("");
    }

    public FieldKind kind() {
        return FieldKind.named(fields.text("type").orElse(""));
    }

    public boolean isRequired() {
        return fields.get("required").asBoolean();
    }

    public boolean isUnique() {
        return fields.get("unique").asBoolean();
    }

    /** Whether only the service sets it. */
    public boolean isReadOnly() {
        return fields.get("readOnly").asBoolean();
    }

    public List<String> enumValues() {
        return fields.get("enumValues").valueStream().map(JsonNode::asText).toList();
    }

    /** The name of the table whose keys it holds. */
    public Optional<String> relationTarget() {
        return fields.text("relationTarget");
    }

    public OutsideField with(String key, String text) {
        return new OutsideField(text.isEmpty() ? fields.without(key) : fields.with(key, text));
    }

    /** A flag that is off is left out. */
    public OutsideField with(String key, boolean flag) {
        return new OutsideField(fields.with(key, flag ? Json.of(true) : Json.MISSING));
    }

    public OutsideField withEnumValues(List<String> values) {
        return new OutsideField(fields.with(
                "enumValues",
                values.isEmpty()
                        ? Json.MISSING
                        : Json.array(values.stream().map(Json::of).toList())));
    }
}

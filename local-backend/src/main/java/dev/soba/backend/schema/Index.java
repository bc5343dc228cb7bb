package dev.soba.backend.schema;

import dev.soba.backend.refusal.Reason;
import java.util.List;
import java.util.Set;

/** Fields that are looked up or sorted by together. */
public record Index(String name, List<String> fields, boolean unique) {
    public Index {
        fields = List.copyOf(fields);
        if (name.isBlank() || fields.isEmpty() || Set.copyOf(fields).size() < fields.size()) {
            throw Reason.INVALID_SCHEMA.because("An index needs a name and at least one field, each once.");
        }
    }
}

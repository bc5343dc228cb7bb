package dev.soba.app.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Map;

/** Rules in their stored form, with the words they may use. */
public record StoredRules(JsonNode json, Vocabulary vocabulary) {
    public static final StoredRules NONE = new StoredRules(Json.MISSING, new Vocabulary(Map.of(), List.of()));
}

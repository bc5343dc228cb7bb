package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rules in the form of Parse's class-level permissions. */
public final class RulesJson {
    private static final String OWNER_FIELDS = "pointerFields";
    private static final String READERS = "readUserFields";
    private static final String WRITERS = "writeUserFields";
    private static final String PROTECTED = "protectedFields";
    /** Parse lists a default ACL here. A schema that is copied from it may keep the key. */
    private static final Set<String> OTHER_KEYS = Set.of(READERS, WRITERS, PROTECTED, "ACL");

    private RulesJson() {}

    public static Rules read(JsonNode json) {
        requireObject(json, "The rules");
        Set<String> actions = Arrays.stream(Action.values()).map(Action::id).collect(Collectors.toSet());
        json.forEachEntry((key, value) -> {
            if (!actions.contains(key) && !OTHER_KEYS.contains(key)) {
                throw Reason.INVALID_REQUEST.because("“%s” is not an action that rules can allow. Use one of %s."
                        .formatted(key, String.join(", ", new TreeSet<>(actions))));
            }
        });
        Map<Action, Rules.Grant> grants = new EnumMap<>(Action.class);
        for (Action action : Action.values()) {
            grants.put(action, grant(json, action));
        }
        Map<String, List<String>> hidden = new HashMap<>();
        json.path(PROTECTED)
                .forEachEntry(
                        (audience, fields) -> hidden.put(audience, texts(fields).toList()));
        return new Rules(grants, hidden);
    }

    private static Rules.Grant grant(JsonNode rules, Action action) {
        JsonNode grant = rules.path(action.id());
        if (!grant.isMissingNode()) {
            requireObject(grant, "The rule for “%s”".formatted(action.id()));
        }
        List<String> audiences = grant.propertyStream()
                .filter(member -> member.getValue().booleanValue())
                .map(Map.Entry::getKey)
                .toList();
        Stream<String> shared =
                action == Action.CREATE ? Stream.empty() : texts(rules.path(action.reads() ? READERS : WRITERS));
        return new Rules.Grant(
                audiences,
                Stream.concat(texts(grant.path(OWNER_FIELDS)), shared)
                        .distinct()
                        .toList());
    }

    private static void requireObject(JsonNode json, String subject) {
        if (!json.isObject()) {
            throw Reason.INVALID_REQUEST.because(subject + " must be a JSON object, as in {\"find\": {\"*\": true}}.");
        }
    }

    private static Stream<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText);
    }

    public static ObjectNode write(Rules rules) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Action action : Action.values()) {
            Rules.Grant grant = rules.grant(action);
            ObjectNode written = json.putObject(action.id());
            grant.audiences().forEach(audience -> written.put(audience, true));
            grant.ownerFields()
                    .forEach(field -> written.withArrayProperty(OWNER_FIELDS).add(field));
        }
        ObjectNode hidden = json.putObject(PROTECTED);
        rules.protectedFields().forEach((audience, fields) -> fields.forEach(hidden.putArray(audience)::add));
        return json;
    }
}

package dev.soba.backend.schema;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who may do what with a table. An action without a grant is for the admin alone.
 *
 * @param protectedFields the fields that are hidden from each audience
 */
public record Rules(Map<Action, Grant> grants, Map<String, List<String>> protectedFields) {
    public static final String EVERYONE = "*";
    public static final String LOGGED_IN = "requiresAuthentication";
    public static final String ROLE_PREFIX = "role:";

    /** What {@code protectedFields} calls the users who are logged in. */
    public static final String LOGGED_IN_READERS = "authenticated";

    /** Starts what {@code protectedFields} calls the user that a field of the record points to. */
    public static final String OWNER_PREFIX = "userField:";

    public static final Rules CLOSED = new Rules(Map.of(), Map.of());
    public static final Rules OPEN = allowing(EVERYONE, Action.values());

    /**
     * Who may take an action.
     *
     * @param audiences everyone, the logged-in, roles and ids of users
     * @param ownerFields pointers to users, who may take it on the records that name them
     */
    public record Grant(List<String> audiences, List<String> ownerFields) {
        public static final Grant NOBODY = new Grant(List.of(), List.of());

        public Grant {
            audiences = List.copyOf(audiences);
            ownerFields = List.copyOf(ownerFields);
        }
    }

    public Rules {
        grants = grants.entrySet().stream()
                .filter(grant -> !grant.getValue().equals(Grant.NOBODY))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        protectedFields = Collections.unmodifiableMap(new TreeMap<>(protectedFields));
    }

    public static Rules allowing(String audience, Action... actions) {
        Grant grant = new Grant(List.of(audience), List.of());
        return new Rules(Arrays.stream(actions).collect(Collectors.toMap(action -> action, action -> grant)), Map.of());
    }

    public Rules with(Action action, Grant grant) {
        Map<Action, Grant> changed = new HashMap<>(grants);
        changed.put(action, grant);
        return new Rules(changed, protectedFields);
    }

    /** Replaces each mention of a field by the names that {@code change} gives for it: one, or none. */
    Rules withFields(Function<String, Stream<String>> change) {
        Map<Action, Grant> changedGrants = new HashMap<>();
        grants.forEach((action, grant) -> changedGrants.put(
                action,
                new Grant(
                        grant.audiences(),
                        grant.ownerFields().stream().flatMap(change).toList())));
        Map<String, List<String>> hidden = new HashMap<>();
        protectedFields.forEach((audience, fields) -> {
            Stream<String> audiences = audience.startsWith(OWNER_PREFIX)
                    ? change.apply(audience.substring(OWNER_PREFIX.length())).map(OWNER_PREFIX::concat)
                    : Stream.of(audience);
            audiences.forEach(
                    kept -> hidden.put(kept, fields.stream().flatMap(change).toList()));
        });
        return new Rules(changedGrants, hidden);
    }

    public Grant grant(Action action) {
        return grants.getOrDefault(action, Grant.NOBODY);
    }
}

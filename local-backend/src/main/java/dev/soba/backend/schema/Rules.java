package dev.soba.backend.schema;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Who may do what with a table. An action without a grant is for the admin alone.
 *
 * @param protectedFields the fields that are hidden from each audience
 */
public record Rules(Map<Action, Grant> grants, Map<String, List<String>> protectedFields) {
    public static final String EVERYONE = "*";
    public static final String LOGGED_IN = "requiresAuthentication";
    public static final String ROLE_PREFIX = "role:";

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

    public Grant grant(Action action) {
        return grants.getOrDefault(action, Grant.NOBODY);
    }
}

package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What one caller may do. Table rules, owner fields and ACLs all come out as filters, so that every path applies them alike. */
public record Access(Mode mode, Caller caller) {

    /** The records on which the action is allowed. Refuses a caller whom the table's rules allow it on none. */
    Filter scope(Table table, Action action) {
        return scopeIfAny(table, action).orElseThrow(() -> refusal(table, action));
    }

    public Optional<Filter> scopeIfAny(Table table, Action action) {
        if (caller.admin()) {
            return Optional.of(Filter.EVERYTHING);
        }
        if (action == Action.ADD_FIELD && mode == Mode.PRODUCTION) {
            return Optional.empty();
        }
        List<String> audiences = caller.audiences();
        Optional<Filter> granted = granted(table, mode.rulesOf(table).grant(action), audiences);
        return action == Action.CREATE
                ? granted
                : granted.map(scope ->
                        Filter.both(scope, new Filter.Permits(audiences, action.reads() ? Acl.READ : Acl.WRITE)));
    }

    private Optional<Filter> granted(Table table, Rules.Grant grant, List<String> audiences) {
        if (!Collections.disjoint(grant.audiences(), audiences)) {
            return Optional.of(Filter.EVERYTHING);
        }
        if (grant.ownerFields().isEmpty()) {
            return caller.user()
                    .filter(user -> grant.audiences().contains(Rules.LOGGED_IN))
                    .map(user -> Filter.EVERYTHING);
        }
        return caller.user()
                .map(user -> new Filter.Any(grant.ownerFields().stream()
                        .filter(field -> table.column(field).isPresent())
                        .map(field -> Filter.equalTo(field, user.id()))
                        .toList()));
    }

    /** Whether the action is allowed on one record. */
    public boolean allows(Table table, Action action, JsonNode record) {
        return scopeIfAny(table, action)
                .filter(scope -> new Matching().records(scope).test(record))
                .isPresent();
    }

    RefusedException refusal(Table table, Action action) {
        String who = caller.user().isPresent() ? "This user" : "A caller who is not logged in";
        boolean closedByMode = mode == Mode.PRODUCTION
                && (action == Action.ADD_FIELD || table.rules().isEmpty());
        if (action == Action.CREATE && table.name().equals(SystemTables.USER)) {
            // Apps made for Parse know a closed sign-up by these words.
            return Reason.FORBIDDEN.because("Permission denied for action create on class _User.");
        }
        String remedy = closedByMode
                ? "In production, tables and fields must be created beforehand, and a table is closed until its rules open it."
                : "Its access rules say who may.";
        return Reason.FORBIDDEN.because(
                "%s may not %s the table “%s”. %s".formatted(who, action.verb(), table.name(), remedy));
    }

    /** The fields that the caller may not see in every record, and so may not filter or sort by. */
    Set<String> hiddenFields(Table table) {
        return hiddenFields(table, MissingNode.getInstance());
    }

    /** A field is hidden if each of the caller's audiences that the rules mention hides it. */
    Set<String> hiddenFields(Table table, JsonNode record) {
        boolean ofUsers = table.name().equals(SystemTables.USER);
        if (caller.admin() || (ofUsers && caller.isUser(Managed.idOf(record)))) {
            return Set.of();
        }
        Map<String, List<String>> byAudience = mode.rulesOf(table).protectedFields();
        if (byAudience.isEmpty()) {
            return ofUsers ? Set.of(SystemTables.EMAIL) : Set.of();
        }
        List<List<String>> lists = byAudience.entrySet().stream()
                .filter(entry -> isAmong(entry.getKey(), record))
                .map(Map.Entry::getValue)
                .toList();
        return lists.stream()
                .flatMap(List::stream)
                .filter(field -> lists.stream().allMatch(list -> list.contains(field)))
                .collect(Collectors.toSet());
    }

    private boolean isAmong(String audience, JsonNode record) {
        if (audience.startsWith(Rules.OWNER_PREFIX)) {
            return caller.isUser(
                    record.path(audience.substring(Rules.OWNER_PREFIX.length())).asText());
        }
        return audience.equals(Rules.LOGGED_IN_READERS)
                ? caller.user().isPresent()
                : caller.audiences().contains(audience);
    }
}

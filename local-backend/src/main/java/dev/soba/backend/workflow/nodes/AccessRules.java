package dev.soba.backend.workflow.nodes;

import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Rules;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes an ACL from the access rules of a record node. */
final class AccessRules {
    private AccessRules() {}

    /** Gives the field to store, or nothing if the node has no rules. */
    static Map<String, Object> of(Object rules, Map<String, Object> settings, Optional<String> caller) {
        List<Object> all = Values.list(rules).orElse(List.of());
        Map<String, Map<String, Boolean>> acl = new LinkedHashMap<>();
        for (Object rule : all) {
            String id = Values.text(Values.member(rule, "id"));
            UnaryOperator<String> setting =
                    name -> Values.textOrEmpty(settings.getOrDefault(id + "-" + name, Nothing.UNDEFINED));
            String audience = switch (setting.apply("target")) {
                case "everyone" -> Rules.EVERYONE;
                case "role" -> setting.apply("role").isEmpty() ? "" : Rules.ROLE_PREFIX + setting.apply("role");
                default -> setting.apply("userid").isEmpty() ? caller.orElse("") : setting.apply("userid");
            };
            for (String right : audience.isEmpty() ? List.<String>of() : List.of(Acl.READ, Acl.WRITE)) {
                acl.computeIfAbsent(audience, first -> new LinkedHashMap<>())
                        .merge(right, Values.truthy(settings.getOrDefault(id + "-" + right, true)), Boolean::logicalOr);
            }
        }
        // Storing it without rules would show it to everyone.
        if (!all.isEmpty() && acl.isEmpty()) {
            throw new NodeFailure("The access rules name nobody. Give them a user id or a role.");
        }
        return all.isEmpty() ? Map.of() : Map.of(Managed.ACL, acl);
    }
}

package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.store.Transaction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes accounts of user records that came from elsewhere. They have no password until a reset link sets one. */
public final class CopiedUsers {
    private CopiedUsers() {}

    /** Returns which of the user's name and address another account logs in with already. */
    public static List<String> admit(Transaction transaction, JsonNode user, Instant now) {
        ObjectNode free = JsonNodeFactory.instance.objectNode();
        List<String> taken = new ArrayList<>();
        for (String field : List.of(SystemTables.USERNAME, SystemTables.EMAIL)) {
            String value = user.path(field).asText("");
            if (Logins.userWith(transaction, field, value).isPresent()) {
                taken.add(field);
            } else if (!value.isBlank()) {
                free.put(field, value);
            }
        }
        Logins.save(transaction, Managed.idOf(user), free, Optional.empty(), now);
        return taken;
    }
}

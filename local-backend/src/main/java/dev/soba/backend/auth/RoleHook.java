package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.TableHook;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.store.Transaction;
import java.util.regex.Pattern;

/** Keeps a role's name fit for ACLs, and keeps strangers from joining a role that was given no ACL. */
final class RoleHook implements TableHook {
    static final String NAME = "name";

    private static final Pattern ALLOWED = Pattern.compile("[\\p{L}\\p{N}_ -]+");

    @Override
    public void beforeWrite(Transaction transaction, Caller caller, Write write, JsonNode before) {
        JsonNode name = write.values().path(NAME);
        if (!before.isMissingNode()) {
            if (!name.isMissingNode() && !name.equals(before.path(NAME))) {
                throw Reason.INVALID_ROLE_NAME.because("A role keeps its name, because ACLs and rules refer to it.");
            }
            return;
        }
        if (!ALLOWED.matcher(name.asText()).matches()) {
            throw Reason.INVALID_ROLE_NAME.because("A role needs a name of letters, digits, spaces, “_” and “-”.");
        }
        if (!write.values().hasNonNull(Managed.ACL)) {
            write.values().putObject(Managed.ACL).putObject(Rules.EVERYONE).put(Acl.READ, true);
        }
    }
}

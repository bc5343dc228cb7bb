package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.TableHook;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.store.Transaction;
import java.time.Clock;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps each user's log-in, sessions and links in step with the record. */
record UserHook(Clock clock) implements TableHook {
    static final String PASSWORD = "password";

    private static final Pattern EMAIL = Pattern.compile("[^@\\s<>,;:\"]{1,64}@[^@\\s<>,;:\"]{1,255}");

    @Override
    public void prepare(ObjectNode values) {
        if (!values.path("authData").isEmpty()) {
            throw Reason.UNSUPPORTED_LOGIN.because("This backend logs users in with a name and a password only.");
        }
        if (values.hasNonNull(PASSWORD)) {
            values.putPOJO(PASSWORD, PasswordHash.of(values.path(PASSWORD)));
        }
    }

    @Override
    public void beforeWrite(Transaction transaction, Caller caller, Write write, JsonNode before) {
        String id = write.id();
        if (write.action() != Action.CREATE && !caller.admin() && !caller.isUser(id)) {
            throw Reason.OTHER_USER.because("A user's account can be changed only by that user, when logged in.");
        }
        if (write.action() == Action.DELETE) {
            Logins.remove(transaction, id);
            Sessions.closeAll(transaction, id, "");
            MailLinks.revoke(transaction, id);
            return;
        }
        ObjectNode values = write.values();
        checkUsername(values, before);
        Optional<PasswordHash> password =
                values.remove(PASSWORD) instanceof POJONode node && node.getPojo() instanceof PasswordHash hash
                        ? Optional.of(hash)
                        : Optional.empty();
        if (password.isEmpty() && before.isMissingNode() && !caller.admin()) {
            throw Reason.PASSWORD_MISSING.because("A password is required.");
        }
        boolean newAddress = settleEmail(values, before, caller);
        Logins.save(transaction, id, values, password, clock.instant());
        if (password.isPresent()) {
            Sessions.closeAll(
                    transaction, id, caller.user().map(Caller.User::sessionId).orElse(""));
        }
        if (password.isPresent() || newAddress) {
            MailLinks.revoke(transaction, id);
        }
        if (before.isMissingNode() || values.has(Managed.ACL)) {
            JsonNode acl = values.path(Managed.ACL);
            values.set(Managed.ACL, Acl.withOwner(acl.isMissingNode() ? acl : Acl.checked(acl), id));
        }
    }

    private static void checkUsername(ObjectNode values, JsonNode before) {
        JsonNode name = values.path(SystemTables.USERNAME);
        if ((before.isMissingNode() || !name.isMissingNode())
                && (!name.isTextual() || name.asText().isBlank())) {
            throw Reason.USERNAME_MISSING.because("A user name is required.");
        }
    }

    /** Returns whether the address changes. Only its link or the admin can mark an address as verified. */
    private static boolean settleEmail(ObjectNode values, JsonNode before, Caller caller) {
        JsonNode verified = values.path(SystemTables.EMAIL_VERIFIED);
        if (!caller.admin() && !verified.isMissingNode()) {
            if (verified.asBoolean()
                    && !before.path(SystemTables.EMAIL_VERIFIED).asBoolean()) {
                throw Reason.FORBIDDEN.because("An e-mail address is verified through the link in its mail only.");
            }
            values.remove(SystemTables.EMAIL_VERIFIED);
        }
        if (!values.has(SystemTables.EMAIL)) {
            return false;
        }
        JsonNode given = values.path(SystemTables.EMAIL);
        String address = given.asText("").strip();
        if (!address.isEmpty() && !EMAIL.matcher(address).matches()) {
            throw Reason.INVALID_EMAIL.because("“%.80s” is not an e-mail address.".formatted(address));
        }
        values.put(SystemTables.EMAIL, address.isEmpty() ? null : address);
        boolean changes = !address.equals(before.path(SystemTables.EMAIL).asText(""));
        if (changes) {
            values.putIfAbsent(SystemTables.EMAIL_VERIFIED, BooleanNode.FALSE);
        }
        return changes;
    }
}

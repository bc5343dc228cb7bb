package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.TableHook;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Times;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.Transaction;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Who is logged in. A session's id is the digest of its token. */
public final class Sessions {
    private static final Duration LIFETIME = Duration.ofDays(365);
    private static final String USER = "user";
    private static final String EXPIRES_AT = "expiresAt";

    /** Refuses all writes but logging out. */
    static final TableHook HOOK = new TableHook() {
        @Override
        public void beforeWrite(Transaction transaction, Caller caller, Write write, JsonNode before) {
            if (write.action() != Action.DELETE) {
                throw Reason.FORBIDDEN.because("A session comes from logging in, and can only be deleted.");
            }
        }
    };

    private final Store store;
    private final Clock clock;

    Sessions(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Returns the new session's token, and clears away the user's expired sessions. */
    String open(Transaction transaction, String userId, String action) {
        String token = "r:" + Tokens.random();
        Instant now = clock.instant();
        transaction.deleteAll(
                SystemTables.SESSION,
                Filter.both(
                        Filter.equalTo(USER, userId),
                        new Filter.Comparison(EXPIRES_AT, Operator.LESS_THAN, TextNode.valueOf(Times.format(now)))));
        ObjectNode session = Managed.newRecord(Tokens.digest(token), now)
                .put(USER, userId)
                .put(EXPIRES_AT, Times.format(now.plus(LIFETIME)));
        session.putObject("createdWith").put("action", action);
        session.set(Managed.ACL, Acl.withOwner(MissingNode.getInstance(), userId));
        transaction.insert(SystemTables.SESSION, session);
        return token;
    }

    /** Refuses a token whose session has ended. */
    public Caller.User userOf(String token) {
        return store.read(snapshot -> snapshot.get(SystemTables.SESSION, Tokens.digest(token))
                .filter(session ->
                        Instant.parse(session.path(EXPIRES_AT).asText()).isAfter(clock.instant()))
                .map(session -> {
                    String userId = session.path(USER).asText();
                    return new Caller.User(userId, Managed.idOf(session), rolesOf(snapshot, userId));
                })
                .orElseThrow(() -> Reason.INVALID_SESSION.because("The session has ended. Log in again.")));
    }

    /** The members of a role in another role's {@code roles} have that other role too. */
    private static List<String> rolesOf(Snapshot snapshot, String userId) {
        Set<String> names = new LinkedHashSet<>();
        Filter next = new Filter.InQuery("users", SystemTables.USER, Managed.ID, Filter.equalTo(Managed.ID, userId));
        while (true) {
            List<String> found = new ArrayList<>();
            snapshot.forEach(SystemTables.ROLE, Query.where(next), role -> {
                if (names.add(role.path(RoleHook.NAME).asText())) {
                    found.add(Managed.idOf(role));
                }
            });
            if (found.isEmpty()) {
                return List.copyOf(names);
            }
            next = new Filter.InQuery("roles", SystemTables.ROLE, Managed.ID, Filter.among(Managed.ID, found));
        }
    }

    public void close(Caller.User user) {
        store.change(transaction ->
                transaction.deleteAll(SystemTables.SESSION, Filter.equalTo(Managed.ID, user.sessionId())));
    }

    static void closeAll(Transaction transaction, String userId, String exceptSessionId) {
        transaction.deleteAll(
                SystemTables.SESSION,
                Filter.both(Filter.equalTo(USER, userId), new Filter.Not(Filter.equalTo(Managed.ID, exceptSessionId))));
    }
}

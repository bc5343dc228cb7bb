package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.TableHook;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Store;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Signing up and logging in. */
public final class Accounts {
    private static final Duration WINDOW = Duration.ofMinutes(5);
    private static final int FAILURES_PER_ACCOUNT = 10;
    private static final int FAILURES_PER_ADDRESS = 100;

    /** The tables that accounts need and no route reaches. */
    public static final List<Table> TABLES = List.of(Logins.TABLE, MailLinks.TABLE);

    private final Store store;
    private final Records records;
    private final Sessions sessions;
    private final Throttle failuresPerAccount;
    private final Throttle failuresPerAddress;

    /** A user with a new session. */
    public record LoggedIn(String userId, String sessionToken) {}

    public Accounts(Store store, Records records, Clock clock) {
        this.store = store;
        this.records = records;
        sessions = new Sessions(store, clock);
        failuresPerAccount = new Throttle(FAILURES_PER_ACCOUNT, WINDOW, clock);
        failuresPerAddress = new Throttle(FAILURES_PER_ADDRESS, WINDOW, clock);
    }

    public static Map<String, TableHook> hooks(Clock clock) {
        return Map.of(
                SystemTables.USER,
                new UserHook(clock),
                SystemTables.ROLE,
                new RoleHook(),
                SystemTables.SESSION,
                Sessions.HOOK);
    }

    public Sessions sessions() {
        return sessions;
    }

    public LoggedIn signUp(Caller caller, ObjectNode values) {
        Write write = Write.create(SystemTables.USER, values);
        records.apply(caller, write, View.PLAIN);
        return open(write.id(), "signup");
    }

    /**
     * Opens a session for the right password.
     *
     * @param name a user name or an e-mail address, in any case
     * @param address where the request came from
     */
    public LoggedIn logIn(String name, String password, String address) {
        String userId = verify(name, password, address);
        // Such a user gets in through a workflow only, which may ask for more than a password.
        if (profile(userId, View.PLAIN).path("logInDisabled").booleanValue()) {
            throw Reason.FORBIDDEN.because("Access denied, log in disabled.");
        }
        return open(userId, "login");
    }

    /** Returns the id of the user whose password this is. */
    public String verify(String name, String password, String address) {
        if (name.isBlank()) {
            throw Reason.USERNAME_MISSING.because("A user name or e-mail address is required.");
        }
        if (password.isEmpty()) {
            throw Reason.PASSWORD_MISSING.because("A password is required.");
        }
        if (failuresPerAddress.isExhausted(address)) {
            throw tooManyFailures();
        }
        // With the address in the key, a stranger's guesses do not lock the owner out.
        return failuresPerAccount
                .attempt(address + " " + Logins.folded(name), () -> userWith(name, password), Accounts::tooManyFailures)
                .orElseThrow(() -> failuresPerAddress.allows(address)
                        ? Reason.WRONG_LOGIN.because("The user name or the password is wrong.")
                        : tooManyFailures());
    }

    private Optional<String> userWith(String name, String password) {
        Optional<String> id = store.read(snapshot -> Logins.userWith(snapshot, SystemTables.USERNAME, name)
                .or(() -> Logins.userWith(snapshot, SystemTables.EMAIL, name)));
        PasswordHash hash = store.read(snapshot -> Logins.hashOf(snapshot, id.orElse("")));
        return hash.matches(password) ? id : Optional.empty();
    }

    private static RefusedException tooManyFailures() {
        return Reason.TOO_OFTEN.because(
                "Too many log-ins have failed. Try again in %d minutes.".formatted(WINDOW.toMinutes()));
    }

    public String userNamed(String name) {
        return store.read(snapshot -> Logins.userWith(snapshot, SystemTables.USERNAME, name))
                .orElseThrow(() -> Reason.NOT_FOUND.because("There is no user “%s”.".formatted(name)));
    }

    /** Opens a session without a password, for the admin. */
    public LoggedIn impersonate(String userId) {
        return open(userId, "impersonate");
    }

    private LoggedIn open(String userId, String action) {
        return store.write(transaction -> {
            if (transaction.get(SystemTables.USER, userId).isEmpty()) {
                throw Reason.NOT_FOUND.because("There is no user “%s”.".formatted(userId));
            }
            return new LoggedIn(userId, sessions.open(transaction, userId, action));
        });
    }

    /** A user's own record, which no rule hides from that user. */
    public ObjectNode profile(String userId, View view) {
        return records.get(Caller.ADMIN, SystemTables.USER, userId, View.of(view.dialect(), view.filesAddress()));
    }
}

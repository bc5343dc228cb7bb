package dev.soba.backend.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.mail.Mail;
import dev.soba.backend.mail.Mailer;
import dev.soba.backend.query.Filter;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Reaction;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.Transaction;
import dev.soba.core.engine.Task;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The links that users get by mail, to verify their address or set a new password. Each works once. */
public final class MailLinks {
    private static final String USER = "user";
    private static final String PURPOSE = "purpose";
    private static final String NEW_ADDRESS = "new address";
    private static final int MAILS_PER_HOUR = 5;

    static final Table TABLE = Table.named(
            "_Link", Column.of(USER, ColumnType.POINTER, SystemTables.USER), Column.of(PURPOSE, ColumnType.STRING));

    private final Store store;
    private final Records records;
    private final Mailer mailer;
    private final Supplier<URI> root;
    private final Clock clock;
    private final Throttle mailsPerUser;

    /** What a link is for. */
    public enum Purpose {
        VERIFY_EMAIL("verify_email", 7 * 24, "Verify your e-mail address", "confirm that this address is yours"),
        RESET_PASSWORD("request_password_reset", 1, "Set a new password", "choose a new password");

        private final String page;
        private final int hours;
        private final String subject;
        private final String aim;

        Purpose(String page, int hours, String subject, String aim) {
            this.page = page;
            this.hours = hours;
            this.subject = subject;
            this.aim = aim;
        }
    }

    /** The root address must not come from a request, or a stranger could have links sent that lead elsewhere. */
    public MailLinks(Store store, Records records, Mailer mailer, Supplier<URI> root, Clock clock) {
        this.store = store;
        this.records = records;
        this.mailer = mailer;
        this.root = root;
        this.clock = clock;
        mailsPerUser = new Throttle(MAILS_PER_HOUR, Duration.ofHours(1), clock);
    }

    /** Mails a link if a user has this address. The caller does not learn whether one has. */
    public void request(Purpose purpose, String email) {
        if (email.isBlank()) {
            throw Reason.EMAIL_MISSING.because("An e-mail address is required.");
        }
        mailer.sendLater(() -> store.write(transaction -> Logins.userWith(transaction, SystemTables.EMAIL, email)
                .flatMap(id -> transaction.get(SystemTables.USER, id))
                .filter(user -> purpose == Purpose.RESET_PASSWORD
                        || !user.path(SystemTables.EMAIL_VERIFIED).asBoolean())
                .filter(user -> mailsPerUser.allows(purpose + Managed.idOf(user)))
                .map(user -> compose(transaction, purpose, user))));
    }

    private Mail compose(Transaction transaction, Purpose purpose, JsonNode user) {
        String token = Tokens.random();
        String username = user.path(SystemTables.USERNAME).asText();
        transaction.insert(
                TABLE.name(),
                Managed.newRecord(Tokens.digest(token), clock.instant())
                        .put(USER, Managed.idOf(user))
                        .put(PURPOSE, purpose.name()));
        String link = "%s/parse/apps/soba/%s?token=%s&username=%s"
                .formatted(root.get(), purpose.page, token, URLEncoder.encode(username, StandardCharsets.UTF_8));
        String lifetime = purpose.hours == 1 ? "an hour" : purpose.hours / 24 + " days";
        return new Mail(
                user.path(SystemTables.EMAIL).asText(),
                purpose.subject,
                "Open this link to %s:\n\n%s\n\nIt works once, within %s. If you did not ask for it, ignore this mail.\n"
                        .formatted(purpose.aim, link, lifetime));
    }

    public boolean isValid(Purpose purpose, String token) {
        return store.read(snapshot -> find(snapshot, purpose, token)).isPresent();
    }

    /** Returns whether the link was valid. */
    public boolean verifyEmail(String token) {
        return redeem(Purpose.VERIFY_EMAIL, token, JsonNodeFactory.instance.objectNode());
    }

    /** Returns whether the link was valid. All of the user's sessions end. */
    public boolean resetPassword(String token, String password) {
        if (password.isEmpty()) {
            throw Reason.PASSWORD_MISSING.because("A password is required.");
        }
        return redeem(
                Purpose.RESET_PASSWORD,
                token,
                JsonNodeFactory.instance.objectNode().put(UserHook.PASSWORD, password));
    }

    /** Either kind of link proves that the address is the user's. */
    private boolean redeem(Purpose purpose, String token, ObjectNode values) {
        Optional<ObjectNode> link = store.write(transaction -> {
            Optional<ObjectNode> found = find(transaction, purpose, token);
            found.ifPresent(used -> transaction.delete(TABLE.name(), used));
            return found;
        });
        link.ifPresent(used -> records.apply(
                Caller.ADMIN,
                Write.update(
                        SystemTables.USER, used.path(USER).asText(), values.put(SystemTables.EMAIL_VERIFIED, true)),
                View.PLAIN));
        return link.isPresent();
    }

    private Optional<ObjectNode> find(Snapshot snapshot, Purpose purpose, String token) {
        Instant oldest = clock.instant().minus(Duration.ofHours(purpose.hours));
        return snapshot.get(TABLE.name(), Tokens.digest(token))
                .filter(link -> link.path(PURPOSE).asText().equals(purpose.name()))
                .filter(link ->
                        Instant.parse(link.path(Managed.CREATED_AT).asText()).isAfter(oldest));
    }

    static void revoke(Transaction transaction, String userId) {
        transaction.deleteAll(TABLE.name(), Filter.equalTo(USER, userId));
    }

    /** Asks each user whose address a write has changed to verify it, while that is wanted. */
    public void verifyNewAddresses(BooleanSupplier isWanted) {
        store.react(new Reaction() {
            @Override
            public List<Task> plan(List<Change> changes) {
                return isWanted.getAsBoolean()
                        ? changes.stream()
                                .filter(MailLinks::givesNewAddress)
                                .map(change ->
                                        new Task(NEW_ADDRESS, change.after().path(SystemTables.EMAIL)))
                                .toList()
                        : List.of();
            }

            @Override
            public Set<String> topics() {
                return Set.of(NEW_ADDRESS);
            }

            @Override
            public void start(Task task) {
                request(Purpose.VERIFY_EMAIL, task.detail().asText());
            }
        });
    }

    private static boolean givesNewAddress(Change change) {
        JsonNode address = change.after().path(SystemTables.EMAIL);
        return change.table().name().equals(SystemTables.USER)
                && address.isTextual()
                && !address.equals(change.before().path(SystemTables.EMAIL));
    }
}

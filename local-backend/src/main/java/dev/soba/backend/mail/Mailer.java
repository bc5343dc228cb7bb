package dev.soba.backend.mail;

import dev.soba.backend.settings.MailSettings;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.threads.Daemons;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends mail through the SMTP server of the settings, or keeps it in the outbox. */
public final class Mailer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Mailer.class);
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(5);

    private final Supplier<Optional<MailSettings>> settings;
    private final Function<String, Optional<String>> secrets;
    private final Outbox outbox;
    private final ExecutorService sender = Executors.newSingleThreadExecutor(Daemons.named("mail"));

    public Mailer(
            Supplier<Optional<MailSettings>> settings, Function<String, Optional<String>> secrets, Outbox outbox) {
        this.settings = settings;
        this.secrets = secrets;
        this.outbox = outbox;
    }

    /** Returns once the mail is sent or in the outbox. A failure has a message for people. */
    public void sendNow(Mail mail) throws IOException {
        Optional<MailSettings> server = settings.get();
        if (server.isPresent()) {
            new Smtp(server.get(), secrets.apply(MailSettings.PASSWORD_SECRET).orElse("")).send(mail);
        } else {
            outbox.keep(mail, Optional.empty());
        }
    }

    /** Makes and sends a mail on the mailer's own thread. One that fails lands in the outbox with the cause. */
    public void sendLater(Supplier<Optional<Mail>> compose) {
        sender.execute(() -> {
            try {
                compose.get().ifPresent(this::sendOrKeep);
            } catch (StoreFailure failure) {
                LOG.warn("A mail was lost. {}", failure.getMessage());
            }
        });
    }

    private void sendOrKeep(Mail mail) {
        try {
            sendNow(mail);
        } catch (IOException failure) {
            LOG.warn("{}", failure.getMessage());
            outbox.keep(mail, Optional.ofNullable(failure.getMessage()));
        }
    }

    @Override
    public void close() {
        sender.shutdown();
        try {
            if (!sender.awaitTermination(PATIENCE_AT_CLOSE.toMillis(), TimeUnit.MILLISECONDS)) {
                sender.shutdownNow();
            }
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }
}

package dev.soba.backend.workflow;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.mail.Mail;
import dev.soba.backend.schema.Times;
import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.workflow.services.Web;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.project.Component;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells an e-mail address or a webhook of failed runs, for each workflow at most once in a while. */
final class Alerts {
    static final Duration PAUSE = Duration.ofMinutes(10);
    private static final Logger LOG = LoggerFactory.getLogger(Alerts.class);

    private final BackendData data;
    private final Web web;
    private final Supplier<HistorySettings> settings;
    private final Map<String, Sent> sent = new HashMap<>();

    private record Sent(Instant time, int failuresSince) {}

    Alerts(BackendData data, Web web, Supplier<HistorySettings> settings) {
        this.data = data;
        this.web = web;
        this.settings = settings;
    }

    synchronized void failed(RunSummary run) {
        HistorySettings receivers = settings.get();
        if (receivers.alertEmail().isEmpty() && receivers.alertUrl().isEmpty()) {
            return;
        }
        Instant now = data.clock().instant();
        Sent last = sent.getOrDefault(run.workflow(), new Sent(Instant.EPOCH, 0));
        if (now.isBefore(last.time().plus(PAUSE))) {
            sent.put(run.workflow(), new Sent(last.time(), last.failuresSince() + 1));
            return;
        }
        sent.put(run.workflow(), new Sent(now, 0));
        String subject = "The workflow “%s” failed".formatted(Component.workflowName(run.workflow()));
        String text = "%s at %s: %s%s"
                .formatted(
                        subject,
                        Times.format(run.started()),
                        run.error(),
                        last.failuresSince() == 0
                                ? ""
                                : "\nOther failures since the last alert: " + last.failuresSince());
        if (!receivers.alertEmail().isEmpty()) {
            data.mailer().sendLater(() -> Optional.of(new Mail(receivers.alertEmail(), subject, text)));
        }
        if (!receivers.alertUrl().isEmpty()) {
            byte[] body = WebMessage.bytesOf(RunJson.write(run)
                    .put("text", text)
                    .put("otherFailures", last.failuresSince())
                    .toString());
            CompletableFuture<?> unused = web.send(new WebMessage(
                            "POST", receivers.alertUrl(), Map.of("Content-Type", "application/json"), body))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .whenComplete((reply, failure) -> {
                        if (failure != null || !reply.isOk()) {
                            LOG.warn("The webhook for alerts did not take the one about {}.", run.workflow());
                        }
                    });
        }
    }
}

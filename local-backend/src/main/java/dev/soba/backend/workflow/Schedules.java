package dev.soba.backend.workflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Times;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.backend.workflow.run.Deployment.Entry;
import dev.soba.backend.workflow.services.Launch;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Knows when each Schedule node is due. Times that were missed, as in a computer's sleep, make one run together. */
final class Schedules {
    private static final Logger LOG = LoggerFactory.getLogger(Schedules.class);

    private final Clock clock;
    private final Predicate<String> claim;
    private Map<List<String>, Due> due = Map.of();

    private record Due(Entry entry, Cron cron, Optional<Instant> time) {}

    /** Of several servers, the one whose claim on a tick holds runs it. */
    Schedules(Clock clock, Predicate<String> claim) {
        this.clock = clock;
        this.claim = claim;
    }

    /** A schedule that is unchanged keeps its next time. Returns the faults. */
    synchronized List<String> follow(Deployment deployment) {
        Map<List<String>, Due> next = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (Entry entry : deployment.entries(TriggerKind.SCHEDULE).stream()
                .filter(Entry::isEnabled)
                .toList()) {
            List<String> key = List.of(entry.name(), entry.node().id(), entry.text("cron"), entry.text("timezone"));
            try {
                Cron cron = Cron.of(entry.text("cron"), entry.text("timezone"));
                next.put(
                        key,
                        new Due(
                                entry,
                                cron,
                                Optional.ofNullable(due.get(key))
                                        .map(Due::time)
                                        .orElseGet(() -> cron.next(clock.instant()))));
            } catch (RefusedException mistake) {
                faults.add(entry.name() + ": " + mistake.getMessage());
            }
        }
        due = next;
        return faults;
    }

    /** While the database is away, a tick stays due. */
    synchronized List<Launch> takeDue() {
        Instant now = clock.instant();
        List<Launch> launches = new ArrayList<>();
        try {
            for (Map.Entry<List<String>, Due> schedule : due.entrySet()) {
                Due present = schedule.getValue();
                present.time()
                        .filter(time -> !time.isAfter(now))
                        .map(Times::format)
                        .ifPresent(time -> {
                            if (claim.test(schedule.getKey() + time)) {
                                launches.add(present.entry()
                                        .launch(
                                                JsonNodeFactory.instance
                                                        .objectNode()
                                                        .put("time", time),
                                                0,
                                                false));
                            }
                            schedule.setValue(new Due(
                                    present.entry(),
                                    present.cron(),
                                    present.cron().next(now)));
                        });
            }
        } catch (StoreFailure failure) {
            LOG.debug("A schedule has to wait. {}", failure.getMessage());
        }
        return launches;
    }
}

package dev.soba.backend.workflow;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import dev.soba.backend.refusal.Reason;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A cron expression in a time zone. When clocks change, a job for every hour keeps its rhythm, and a job for set hours
 * runs once: at the first of two equal times, or as much later as a skipped time is skipped.
 */
public final class Cron {
    private static final Map<String, String> NICKNAMES = Map.of(
            "@hourly",
            "0 * * * *",
            "@daily",
            "0 0 * * *",
            "@midnight",
            "0 0 * * *",
            "@weekly",
            "0 0 * * 0",
            "@monthly",
            "0 0 1 * *",
            "@yearly",
            "0 0 1 1 *",
            "@annually",
            "0 0 1 1 *");

    private final com.cronutils.model.Cron expression;
    private final ExecutionTime times;
    private final ZoneId zone;
    private final boolean runsEveryHour;

    private Cron(com.cronutils.model.Cron expression, ZoneId zone, boolean runsEveryHour) {
        this.expression = expression;
        times = ExecutionTime.forCron(expression);
        this.zone = zone;
        this.runsEveryHour = runsEveryHour;
    }

    /** Takes five fields, or six with the seconds first. Refuses anything else with the reason. */
    public static Cron of(String text, String zoneName) {
        List<String> fields = List.of(NICKNAMES
                .getOrDefault(text.strip().toLowerCase(Locale.ROOT), text.strip())
                .split("\\s+"));
        try {
            CronParser parser = new CronParser(CronDefinitionBuilder.instanceDefinitionFor(
                    fields.size() == 6 ? CronType.SPRING53 : CronType.UNIX));
            return new Cron(
                    parser.parse(String.join(" ", fields)).validate(),
                    ZoneId.of(zoneName.isBlank() ? "UTC" : zoneName.strip()),
                    fields.get(fields.size() - 4).matches("\\*(/1)?|0-23"));
        } catch (DateTimeException unknown) {
            throw Reason.INVALID_VALUE.because(
                    "“%s” is not a time zone. Use a name such as Europe/Berlin.".formatted(zoneName));
        } catch (IllegalArgumentException malformed) {
            throw Reason.INVALID_VALUE.because(
                    "“%s” is not a schedule. Give minute, hour, day, month and weekday, such as “30 3 * * *” for 03:30 each day."
                            .formatted(text));
        }
    }

    public ZoneId zone() {
        return zone;
    }

    public String inWords() {
        return new CronWords(expression).text();
    }

    /** The first time after another, if there is one. */
    public Optional<Instant> next(Instant after) {
        if (runsEveryHour) {
            Optional<Instant> next = nextAt(after, zone.getRules().getOffset(after));
            ZoneOffsetTransition change = zone.getRules().nextTransition(after);
            while (change != null && next.isPresent() && !next.get().isBefore(change.getInstant())) {
                next = nextAt(change.getInstant().minusSeconds(1), change.getOffsetAfter());
                change = zone.getRules().nextTransition(change.getInstant());
            }
            return next;
        }
        // It starts early enough to find a time that a change of the clocks has put off.
        return Stream.iterate(
                        nextLocal(LocalDateTime.ofInstant(after.minus(Duration.ofHours(1)), zone)),
                        Optional::isPresent,
                        local -> local.flatMap(this::nextLocal))
                .map(local -> local.orElseThrow().atZone(zone).toInstant())
                .filter(after::isBefore)
                .findFirst();
    }

    public List<Instant> upcoming(Instant after, int count) {
        return Stream.iterate(next(after), Optional::isPresent, time -> time.flatMap(this::next))
                .limit(count)
                .map(Optional::orElseThrow)
                .toList();
    }

    private Optional<Instant> nextAt(Instant after, ZoneOffset offset) {
        return nextLocal(LocalDateTime.ofInstant(after, offset)).map(local -> local.toInstant(offset));
    }

    private Optional<LocalDateTime> nextLocal(LocalDateTime after) {
        return times.nextExecution(after.withNano(0).atZone(ZoneOffset.UTC)).map(ZonedDateTime::toLocalDateTime);
    }
}

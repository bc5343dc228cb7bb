package dev.soba.backend.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.backend.TestClock;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.testing.Sketch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Berlin's clocks go forward on 29 March 2026 at 01:00 UTC, and back on 25 October at 01:00 UTC. */
class SchedulesTest {
    /** Moves a clock through a change in steps of five seconds, and notes when the job runs. */
    private static List<Instant> runs(String cron, String day, Duration span) {
        TestClock clock = new TestClock();
        clock.advance(Duration.between(clock.instant(), Instant.parse(day + "T00:00:00Z")));
        Schedules schedules = new Schedules(clock, tick -> true);
        schedules.follow(new Deployment(new ProjectPorts(
                Sketch.CATALOGUE,
                Sketch.project(
                        "{components: {'/#__cloud__/job': {nodes: [{id: 'at', type: 'noodl.trigger.schedule', parameters: {cron: '%s', timezone: 'Europe/Berlin'}}]}}}"
                                .formatted(cron)))));
        List<Instant> runs = new ArrayList<>();
        for (int step = 0; step < span.toSeconds() / 5; step++) {
            clock.advance(Duration.ofSeconds(5));
            schedules.takeDue().forEach(launch -> runs.add(clock.instant()));
        }
        return runs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-29", "2026-10-25"})
    void aJobAtIntervalsKeepsItsRhythm(String day) {
        assertThat(runs("*/15 * * * * *", day, Duration.ofHours(3))).hasSize(3 * 60 * 4);
        assertThat(runs("0 * * * *", day, Duration.ofHours(3))).hasSize(3);
    }

    @Test
    void aJobAtASetTimeRunsOnce() {
        assertThat(runs("30 2 * * *", "2026-03-29", Duration.ofHours(25)))
                .map(Instant::toString)
                .containsExactly("2026-03-29T01:30:00Z", "2026-03-30T00:30:00Z");
        assertThat(runs("30 2 * * *", "2026-10-25", Duration.ofHours(26)))
                .map(Instant::toString)
                .containsExactly("2026-10-25T00:30:00Z", "2026-10-26T01:30:00Z");
    }

    @Test
    void tellsItselfInWords() {
        assertThat(Stream.of("30 3 * * *", "@hourly", "*/15 * * * *")
                        .map(text -> Cron.of(text, "").inWords()))
                .containsExactly("Every day at 03:30", "Every hour", "Every 15 minutes");
        assertThatThrownBy(() -> Cron.of("* * * * *", "Berlin")).hasMessageContaining("not a time zone");
    }
}

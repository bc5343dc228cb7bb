package dev.soba.app.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.ui.Background;
import dev.soba.backend.history.History;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunFigures;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.sqlite.SqliteHistory;
import dev.soba.core.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsViewModelTest {
    private static final LocalDate DAY = LocalDate.of(2030, 1, 10);
    private static final Instant NOON =
            DAY.atTime(12, 0).atZone(ZoneId.systemDefault()).toInstant();

    private History history;
    private RunsViewModel runs;

    /** One run in each of the 120 hours before noon. Every third fails. */
    @BeforeEach
    void record(@TempDir Path folder) throws IOException {
        history = new History(
                SqliteHistory.open(folder), () -> HistorySettings.DEFAULT, Clock.fixed(NOON, ZoneOffset.UTC));
        IntStream.rangeClosed(1, 120).forEach(this::recordHoursAgo);
        runs = new RunsViewModel(new HistoryFeed(
                new SimpleObjectProperty<>(Optional.of(history)), new Background(Runnable::run, Runnable::run)));
        runs.refresh();
    }

    @AfterEach
    void close() {
        history.close();
    }

    @Test
    void newRunsDoNotShiftOlderPages() {
        runs.showOlder();
        recordHoursAgo(0);
        runs.refresh();
        assertThat(hoursShown()).hasSize(50).startsWith(51L);
        runs.showOlder();
        assertThat(hoursShown()).hasSize(20).endsWith(120L);
        assertThat(runs.pageProperty().getValue().hasOlder()).isFalse();
        runs.showNewest();
        assertThat(hoursShown()).startsWith(0L, 1L);
    }

    @Test
    void filtersCombineAndStartAtTheFirstPage() {
        runs.showOlder();
        runs.filterProperty()
                .set(RunFilter.NONE.withStatus(Optional.of(RunStatus.ERROR)).withPeriod(Period.ofDays(DAY, DAY)));
        assertThat(hoursShown()).containsExactly(3L, 6L, 9L, 12L);
        runs.filterProperty().set(runs.filterProperty().get().withWorkflow(Optional.of("/Other")));
        assertThat(hoursShown()).isEmpty();
    }

    @Test
    void figuresAreGivenForEachDayAndInAll() {
        List<FiguresViewModel.Workflow> figures = FiguresViewModel.figuresOf(
                history.list(RunQuery.ALL, 1000),
                FiguresViewModel.Span.WEEK.slotsUpTo(NOON.atZone(ZoneId.systemDefault())));
        assertThat(figures.get(0).total())
                .isEqualTo(new RunFigures(120, 40, Duration.ofMillis(60), Duration.ofMillis(114)));
        assertThat(figures.get(0).slots().values())
                .extracting(RunFigures::runs)
                .containsExactly(0, 12, 24, 24, 24, 24, 12);
    }

    private void recordHoursAgo(int hours) {
        RunSummary summary = new RunSummary(
                RunSummary.idAt(NOON.minus(Duration.ofHours(hours))),
                "/Job",
                TriggerKind.SCHEDULE,
                hours % 3 == 0 ? RunStatus.ERROR : RunStatus.SUCCESS,
                Duration.ofMillis(hours),
                "");
        history.record(new RunDetail(summary, "start", Json.of(""), true, Json.MISSING, List.of(), 0, List.of()));
    }

    private List<Long> hoursShown() {
        return runs.pageProperty().getValue().runs().stream()
                .map(run -> Duration.between(run.started(), NOON).toHours())
                .toList();
    }
}

package dev.soba.backend.history;

import java.time.Duration;
import java.util.Collection;
import java.util.List;

/** How often some runs failed, and how long they took. Those that are still running do not count. */
public record RunFigures(int runs, int failures, Duration median, Duration percentile95) {
    public static RunFigures of(Collection<RunSummary> all) {
        List<RunSummary> ended =
                all.stream().filter(run -> run.status() != RunStatus.RUNNING).toList();
        List<Duration> durations = ended.stream()
                .filter(run -> run.status() != RunStatus.INTERRUPTED)
                .map(RunSummary::duration)
                .sorted()
                .toList();
        return new RunFigures(
                ended.size(),
                (int) ended.stream()
                        .filter(run -> run.status() != RunStatus.SUCCESS)
                        .count(),
                atShare(durations, 0.5),
                atShare(durations, 0.95));
    }

    private static Duration atShare(List<Duration> sorted, double share) {
        return sorted.isEmpty() ? Duration.ZERO : sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }

    public double failureRate() {
        return runs == 0 ? 0 : (double) failures / runs;
    }
}

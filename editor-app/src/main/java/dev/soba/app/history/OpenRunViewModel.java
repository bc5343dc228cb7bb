package dev.soba.app.history;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.database.Errands;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The run whose details are shown. One that is still under way is followed to its end. */
final class OpenRunViewModel {
    private final HistoryFeed feed;
    private final PinViewModel pin;
    private final Consumer<String> onFailure;
    private final ObjectProperty<Optional<RunDetail>> run = new SimpleObjectProperty<>(Optional.empty());
    private long wanted;

    OpenRunViewModel(HistoryFeed feed, PinViewModel pin, Consumer<String> onFailure) {
        this.feed = feed;
        this.pin = pin;
        this.onFailure = onFailure;
        feed.present().subscribe((before, after) -> close());
    }

    ObservableValue<Optional<RunDetail>> runProperty() {
        return run;
    }

    void open(RunSummary listed) {
        wanted = listed.id();
        read(
                listed.id(),
                found -> found.ifPresentOrElse(
                        this::show, () -> onFailure.accept("That run is no longer in the history.")));
    }

    /** A run that the user has started is pinned when it ends, unless the user has turned to something else. */
    void follow(String workflow, Runner.Started started) {
        wanted = started.id();
        pin.unpin();
        show(unrecorded(
                new RunSummary(started.id(), workflow, TriggerKind.MANUAL, RunStatus.RUNNING, Duration.ZERO, ""),
                Json.MISSING));
        CompletableFuture<?> unused = started.end()
                .thenAcceptAsync(
                        summary -> read(summary.id(), found -> {
                            RunDetail ended = found.orElseGet(() ->
                                    unrecorded(summary, started.answer().join().toJson()));
                            show(ended);
                            pin.pin(ended);
                        }),
                        feed.background().ui());
    }

    void refresh() {
        run.get()
                .map(RunDetail::summary)
                .filter(shown -> shown.status() == RunStatus.RUNNING)
                .ifPresent(running -> read(
                        running.id(),
                        found -> found.filter(now -> now.summary().status() != RunStatus.RUNNING)
                                .ifPresent(this::show)));
    }

    void close() {
        wanted = 0;
        run.set(Optional.empty());
    }

    private void show(RunDetail detail) {
        run.set(Optional.of(detail));
    }

    private void read(long id, Consumer<Optional<RunDetail>> then) {
        feed.history()
                .ifPresent(history -> feed.background()
                        .run(
                                Errands.explained(() -> history.get(id)),
                                found -> {
                                    if (wanted == id) {
                                        then.accept(found);
                                    }
                                },
                                onFailure));
    }

    private static RunDetail unrecorded(RunSummary summary, JsonNode answer) {
        return new RunDetail(summary, "", Json.MISSING, false, answer, List.of(), 0, List.of());
    }
}

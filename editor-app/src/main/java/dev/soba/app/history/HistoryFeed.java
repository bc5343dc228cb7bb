package dev.soba.app.history;

import dev.soba.app.ui.Background;
import dev.soba.backend.history.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Tells of changes to the history of the project's backend, on the JavaFX thread, and a few times a second at most. */
record HistoryFeed(ObservableValue<Optional<History>> present, Background background) {
    private static final long GATHER_MILLIS = 300;

    Optional<History> history() {
        return present.getValue();
    }

    /** Also calls at once, and whenever the backend starts, stops or is replaced. */
    Subscription subscribe(Runnable onChange) {
        AtomicBoolean isDue = new AtomicBoolean();
        Runnable gather = () -> {
            if (!isDue.getAndSet(true)) {
                CompletableFuture.delayedExecutor(GATHER_MILLIS, TimeUnit.MILLISECONDS, background.ui())
                        .execute(() -> {
                            isDue.set(false);
                            onChange.run();
                        });
            }
        };
        List<Runnable> endings = new ArrayList<>();
        Subscription toHistory = () -> {
            endings.forEach(Runnable::run);
            endings.clear();
        };
        return present.subscribe(now -> {
                    toHistory.unsubscribe();
                    now.ifPresent(history -> endings.add(history.listen(gather)));
                    onChange.run();
                })
                .and(toHistory);
    }
}

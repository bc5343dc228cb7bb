package dev.soba.app.transfer;

import dev.soba.app.database.Errands;
import dev.soba.app.ui.Background;
import dev.soba.backend.importing.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Long work in the background that shows how far it is, and can be cancelled. */
final class Job {
    private final Background background;
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final StringProperty activity = new SimpleStringProperty("");
    private final StringProperty failure = new SimpleStringProperty("");
    private AtomicBoolean cancelled = new AtomicBoolean();

    interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    Job(Background background) {
        this.background = background;
    }

    /** What is being done, or empty. */
    ObservableValue<String> activity() {
        return activity;
    }

    ObservableValue<Number> progress() {
        return progress;
    }

    ObservableValue<String> failure() {
        return failure;
    }

    void fail(String reason) {
        failure.set(reason);
    }

    /** Cancels what is running. Work that was past stopping still reports its success. */
    <T> void start(String doing, Work<T> work, Consumer<T> onSuccess) {
        cancel();
        AtomicBoolean own = new AtomicBoolean();
        cancelled = own;
        failure.set("");
        progress.set(0);
        activity.set(doing);
        background.run(
                Errands.explained(() -> attempt(work, own)),
                result -> {
                    finish(own, "");
                    result.ifPresent(onSuccess);
                },
                cause -> finish(own, cause));
    }

    private <T> Optional<T> attempt(Work<T> work, AtomicBoolean own) throws IOException {
        AtomicInteger shown = new AtomicInteger();
        try {
            return Optional.of(work.run(share -> {
                if (own.get()) {
                    throw new CancellationException();
                }
                int percent = (int) (share * 100);
                if (shown.getAndSet(percent) != percent) {
                    background.ui().execute(() -> progress.set(own.get() ? progress.get() : share));
                }
            }));
        } catch (CancellationException asked) {
            return Optional.empty();
        } catch (UncheckedIOException unreadable) {
            throw Objects.requireNonNull(unreadable.getCause());
        }
    }

    private void finish(AtomicBoolean own, String cause) {
        if (!own.get()) {
            activity.set("");
            failure.set(cause);
        }
    }

    void cancel() {
        cancelled.set(true);
        activity.set("");
    }
}

package dev.soba.app.database;

import dev.soba.app.ui.Background;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Runs what the user asks of a backend, and keeps the outcome for the page to show. */
public final class Errands {
    private final Background background;
    private final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(Outcome.NONE);

    public record Outcome(String text, boolean isFailure, boolean isPending) {
        static final Outcome NONE = new Outcome("", false, false);
    }

    public Errands(Background background) {
        this.background = background;
    }

    /** Makes a refusal by the backend a failure whose message is shown. */
    public static <T> Callable<T> explained(Callable<T> work) {
        return () -> {
            try {
                return work.call();
            } catch (RefusedException | StoreFailure refusal) {
                throw new IOException(refusal.getMessage(), refusal);
            }
        };
    }

    public ObservableValue<Outcome> outcomeProperty() {
        return outcome;
    }

    /** The work gives the words that report its success. Either way, {@code then} follows. */
    public void run(String meanwhile, Callable<String> work, Runnable then) {
        outcome.set(new Outcome(meanwhile, false, true));
        background.run(
                explained(work),
                report -> {
                    outcome.set(new Outcome(report, false, false));
                    then.run();
                },
                cause -> {
                    refuse(cause);
                    then.run();
                });
    }

    public <T> void read(Callable<T> work, Consumer<T> onSuccess) {
        background.run(explained(work), onSuccess, this::refuse);
    }

    public void refuse(String reason) {
        outcome.set(new Outcome(reason, true, false));
    }
}

package dev.soba.app.database;

import dev.soba.app.ui.Background;
import dev.soba.backend.registry.BackendEntry;
import dev.soba.backend.registry.RunningBackends;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Starts and stops one backend. */
public final class BackendViewModel {
    private final RunningBackends running;
    private final Background inOrder;
    private final Background background;
    private final Runnable onStarted;
    private final ObjectProperty<BackendEntry> entry;
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(Status.STOPPED);
    private int requests;

    public enum Phase {
        STOPPED,
        STARTING,
        RUNNING,
        STOPPING,
        FAILED
    }

    /** The detail is the address while running, and the cause after a failure. */
    public record Status(Phase phase, String detail, Optional<ContentsViewModel> contents) {
        static final Status STOPPED = new Status(Phase.STOPPED, "");

        Status(Phase phase, String detail) {
            this(phase, detail, Optional.empty());
        }

        public boolean isOn() {
            return phase == Phase.STARTING || phase == Phase.RUNNING;
        }

        public String word() {
            return switch (phase) {
                case STOPPED -> "Stopped";
                case STARTING -> "Starting…";
                case RUNNING -> "Running";
                case STOPPING -> "Stopping…";
                case FAILED -> "Could not start";
            };
        }
    }

    /** Whether a secret has a value, and whether the store encrypts what it keeps. */
    public record SecretState(boolean isStored, boolean isEncrypted) {}

    BackendViewModel(
            BackendEntry entry,
            RunningBackends running,
            Background inOrder,
            Background background,
            Runnable onStarted) {
        this.entry = new SimpleObjectProperty<>(entry);
        this.running = running;
        this.inOrder = inOrder;
        this.background = background;
        this.onStarted = onStarted;
    }

    public BackendEntry entry() {
        return entry.get();
    }

    ObservableValue<BackendEntry> entryProperty() {
        return entry;
    }

    Path folder() {
        return running.registry().folderOf(entry());
    }

    Status status() {
        return status.get();
    }

    public ObservableValue<Status> statusProperty() {
        return status;
    }

    void update(BackendEntry present) {
        entry.set(present);
    }

    public void start() {
        if (!status().isOn()) {
            BackendEntry started = entry();
            request(Phase.STARTING, () -> running.start(started), backend -> {
                ContentsViewModel contents = new ContentsViewModel(started.id(), backend, running, background);
                onStarted.run();
                return new Status(Phase.RUNNING, backend.address().toString(), Optional.of(contents));
            });
        }
    }

    public void lookUpSecret(String name, Consumer<SecretState> onKnown, Consumer<String> onFailure) {
        String id = entry().id();
        background.run(
                () -> new SecretState(running.hasSecret(id, name), running.encryptsSecrets()), onKnown, onFailure);
    }

    /** An empty value removes the stored one. */
    public void setSecret(String name, String value, Runnable onStored, Consumer<String> onFailure) {
        String id = entry().id();
        inOrder.run(
                () -> {
                    running.setSecret(id, name, value);
                    return name;
                },
                stored -> onStored.run(),
                onFailure);
    }

    void stop() {
        if (status().isOn()) {
            String id = entry().id();
            status().contents().ifPresent(ContentsViewModel::close);
            request(
                    Phase.STOPPING,
                    () -> {
                        running.stop(id);
                        return Status.STOPPED;
                    },
                    stopped -> stopped);
        }
    }

    /** Requests run in order, and only the outcome of the last one shows. */
    private <T> void request(Phase meanwhile, Callable<T> work, Function<T, Status> outcome) {
        int request = ++requests;
        status.set(new Status(meanwhile, ""));
        inOrder.run(
                work,
                result -> {
                    if (request == requests) {
                        status.set(outcome.apply(result));
                    }
                },
                cause -> {
                    if (request == requests) {
                        status.set(new Status(Phase.FAILED, cause));
                    }
                });
    }
}

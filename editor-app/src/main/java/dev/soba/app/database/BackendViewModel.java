package dev.soba.app.database;

import dev.soba.app.ui.Background;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Starts and stops the backend of the open project. */
public final class BackendViewModel implements AutoCloseable {
    private final Path dataFolder;
    private final Background background;
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(new Status(Phase.STOPPED, ""));
    private @Nullable Backend backend;
    private boolean closed;

    enum Phase {
        STOPPED,
        STARTING,
        RUNNING,
        STOPPING,
        FAILED
    }

    /** The detail is the address while running, and the cause after a failure. */
    record Status(Phase phase, String detail) {}

    public BackendViewModel(Path dataFolder, Background background) {
        this.dataFolder = dataFolder;
        this.background = background;
    }

    ObservableValue<Status> statusProperty() {
        return status;
    }

    Path dataFolder() {
        return dataFolder;
    }

    public void start() {
        status.set(new Status(Phase.STARTING, ""));
        background.run(this::open, status::set, this::fail);
    }

    void stop() {
        status.set(new Status(Phase.STOPPING, ""));
        background.run(this::shut, status::set, this::fail);
    }

    /** Returns once the data folder is free again. */
    @Override
    public synchronized void close() {
        closed = true;
        shut();
    }

    private synchronized Status open() throws IOException {
        if (closed) {
            return shut();
        }
        try {
            backend = Backend.start(dataFolder, ServerOptions.onPort(Backend.DEFAULT_PORT));
        } catch (BindException taken) {
            backend = Backend.start(dataFolder, ServerOptions.onPort(Backend.ANY_PORT));
        }
        return new Status(Phase.RUNNING, backend.address().toString());
    }

    private synchronized Status shut() {
        if (backend != null) {
            backend.close();
            backend = null;
        }
        return new Status(Phase.STOPPED, "");
    }

    private void fail(String cause) {
        status.set(new Status(Phase.FAILED, cause));
    }
}

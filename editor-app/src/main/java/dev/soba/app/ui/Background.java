package dev.soba.app.ui;

import dev.soba.core.storage.FileErrors;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.slf4j.LoggerFactory;

/** Runs slow work off the JavaFX thread and brings its outcome back. Tests pass executors that run at once. */
public record Background(Executor worker, Executor ui, Consumer<Throwable> onFault) {
    public Background(Executor worker, Executor ui) {
        this(worker, ui, failure -> LoggerFactory.getLogger(Background.class).error("Background work failed", failure));
    }

    public static Background onThreads() {
        return new Background(work -> threadFor(work).start(), Platform::runLater);
    }

    /** One that tells of the failures that are Soba's own fault. */
    public Background reportingTo(Consumer<Throwable> faults) {
        return new Background(worker, ui, faults);
    }

    /** One whose pieces of work run one after the other. Its thread ends when it is idle. */
    public Background inOrder() {
        return new Background(
                new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::threadFor),
                ui,
                onFault);
    }

    private static Thread threadFor(Runnable work) {
        Thread thread = new Thread(work, "soba-background");
        thread.setDaemon(true);
        return thread;
    }

    /** Gives {@code onFailure} a message that is fit to show. */
    public <T> void run(Callable<T> work, Consumer<T> onSuccess, Consumer<String> onFailure) {
        worker.execute(() -> {
            try {
                T result = work.call();
                ui.execute(() -> onSuccess.accept(result));
            } catch (Exception failure) {
                String message = describe(failure);
                ui.execute(() -> onFailure.accept(message));
            }
        });
    }

    private String describe(Exception failure) {
        if (failure instanceof IOException file) {
            return FileErrors.describe(file);
        }
        if (failure instanceof RuntimeException || failure.getMessage() == null) {
            onFault.accept(failure);
            return "Something went wrong inside Soba. Your project is unharmed. Please try again, or see Help › Error Log.";
        }
        return failure.getMessage();
    }
}

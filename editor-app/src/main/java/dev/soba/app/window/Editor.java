package dev.soba.app.window;

import dev.soba.app.product.Product;
import dev.soba.core.secrets.SecretStore;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts JavaFX and the window. */
public final class Editor {
    private static final Logger PLATFORM_LOG = Logger.getLogger("javafx");

    private Editor() {}

    /** Returns when the window has been closed. */
    public static void launch(Product product, Optional<Path> project) {
        // JavaFX warns whenever it runs from the class path, which is no news to a user.
        PLATFORM_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Platform.startup(() -> {
            try {
                Stage stage = new Stage();
                MainWindow window = new MainWindow(stage, product, SecretStore.ofUser(product.home()));
                stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(null));
                Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> window.apologise(failure));
                window.show(project);
            } catch (RuntimeException failure) {
                closed.completeExceptionally(failure);
            }
        });
        closed.join();
    }
}

package dev.soba.app.window;

import dev.soba.app.product.Product;
import dev.soba.app.settings.Settings;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.SobaHome;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
    public static void launch(SobaHome home, Supplier<Product> product, Optional<Path> project) {
        // JavaFX warns whenever it runs from the class path, which is no news to a user.
        PLATFORM_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        // While the toolkit starts, another core loads the JSON reader. No control may be touched yet: that would
        // install the default theme.
        CompletableFuture<SecretStore> secrets = CompletableFuture.supplyAsync(() -> SecretStore.ofUser(home));
        CompletableFuture<?> unused = secrets.thenRunAsync(new Settings(home)::projectsFolder);
        Platform.startup(() -> {
            try {
                Stage stage = new Stage();
                MainWindow window = new MainWindow(stage, home, product, secrets.join());
                stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(null));
                Thread.setDefaultUncaughtExceptionHandler(window.faults());
                window.show(project);
            } catch (RuntimeException failure) {
                closed.completeExceptionally(failure);
            }
        });
        closed.join();
    }
}

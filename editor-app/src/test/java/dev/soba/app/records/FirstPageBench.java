package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Theme;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/**
 * Opens the real browser on a small and a large table by turns, for {@code scripts/bench data}. Prints the median
 * milliseconds until the first page is on screen, and the longest wait for the JavaFX thread.
 */
public final class FirstPageBench {
    private static final int WARM_UPS = 8;
    private static final int ROUNDS = 11;
    private static final long PATIENCE_SECONDS = 120;

    private final Backend backend;
    private final StackPane root = new StackPane();
    private long longestPause;

    private FirstPageBench(Backend backend) {
        this.backend = backend;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 3) {
            System.err.println("Usage: FirstPageBench DATA_FOLDER SMALL_TABLE LARGE_TABLE");
            System.exit(2);
        }
        Platform.startup(() -> {});
        try (Backend backend = Backend.start(Path.of(arguments[0]), ServerOptions.onPort(Backend.ANY_PORT))) {
            System.out.println(new FirstPageBench(backend).compare(arguments[1], arguments[2]));
        } finally {
            Platform.exit();
        }
    }

    private JsonNode compare(String small, String large) throws Exception {
        onFx(() -> {
            Stage stage = new Stage();
            stage.setScene(new Theme(new SimpleBooleanProperty()).scene(root, 1200, 800));
            stage.show();
            return stage;
        });
        for (int round = 0; round < WARM_UPS; round++) {
            open(small);
            open(large);
        }
        longestPause = 0;
        List<Long> smallTimes = new ArrayList<>();
        List<Long> largeTimes = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            smallTimes.add(open(small));
            largeTimes.add(open(large));
        }
        return JsonNodeFactory.instance
                .objectNode()
                .put("small", millis(median(smallTimes)))
                .put("large", millis(median(largeTimes)))
                .put("longestPause", millis(longestPause));
    }

    /** Returns the time to the first page, but stays until the count is there too, so that its stalls are seen. */
    private long open(String table) throws Exception {
        CompletableFuture<Long> drawn = new CompletableFuture<>();
        // The pulse that lays the rows out also draws them, and what is queued during it runs afterwards.
        Runnable watch = () -> {
            if (!drawn.isDone() && root.lookup(".record-cell") instanceof RecordCell cell && !cell.isEmpty()) {
                Platform.runLater(() -> drawn.complete(System.nanoTime()));
            }
        };
        long start = System.nanoTime();
        RecordBrowser browser = onFx(() -> {
            RecordBrowser opened = new RecordBrowser(backend, table, Background.onThreads(), (target, id) -> {});
            root.getChildren().setAll(opened);
            root.getScene().addPostLayoutPulseListener(watch);
            return opened;
        });
        Label count = onFx(() -> (Label) browser.lookup(".record-count"));
        while (!onFx(() -> drawn.isDone() && Character.isDigit(count.getText().charAt(0)))) {
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
                throw new TimeoutException("The table “%s” showed no records.".formatted(table));
            }
            Thread.sleep(2);
        }
        onFx(() -> {
            root.getScene().removePostLayoutPulseListener(watch);
            browser.close();
            return root.getChildren().remove(browser);
        });
        return drawn.get() - start;
    }

    private <T> T onFx(Supplier<T> work) throws Exception {
        long asked = System.nanoTime();
        T result = CompletableFuture.supplyAsync(work, Platform::runLater).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        longestPause = Math.max(longestPause, System.nanoTime() - asked);
        return result;
    }

    private static long median(List<Long> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    private static double millis(long nanos) {
        return Math.round(nanos / 1e5) / 10.0;
    }
}

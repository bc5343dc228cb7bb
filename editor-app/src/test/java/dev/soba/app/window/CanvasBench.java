package dev.soba.app.window;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.Inputs;
import dev.soba.app.canvas.LargeProject;
import dev.soba.app.product.Product;
import dev.soba.app.session.EditorSession;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.Connect;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetParameter;
import dev.soba.core.json.Json;
import dev.soba.core.project.Connection;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.SobaHome;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.web.WebView;
import javafx.stage.Stage;

/**
 * Works the real window on generated graphs, for {@code scripts/bench canvas}, and prints the milliseconds of each
 * frame and edit as JSON. With {@code javafx.animation.fullspeed}, a pulse starts as soon as the last one is rendered.
 */
public final class CanvasBench {
    private static final int FRAMES = 120;
    private static final int EDITS = 25;
    private static final int PATIENCE_SECONDS = 300;

    private final MainWindow window;
    private final Path folder;
    private final ObjectNode results = JsonNodeFactory.instance.objectNode();
    private ObjectNode figures = results.objectNode();
    private WebView preview;
    private Label badge;

    private CanvasBench(MainWindow window, Path folder) {
        this.window = window;
        this.folder = folder;
    }

    /** Takes a folder to work in, and the sizes to open one after the other. Those of the first two only warm up. */
    public static void main(String[] arguments) throws Exception {
        Platform.startup(() -> {});
        try {
            SobaHome home = new SobaHome(Path.of(arguments[0], "home"));
            CanvasBench bench = new CanvasBench(
                    onFx(() -> {
                        Stage stage = new Stage();
                        MainWindow window =
                                new MainWindow(stage, home, () -> Product.create(home), SecretStore.inFile(home));
                        window.show(Optional.empty());
                        stage.setX(0);
                        stage.setY(0);
                        stage.setWidth(1920);
                        stage.setHeight(1200);
                        return window;
                    }),
                    Path.of(arguments[0]));
            for (int index = 1; index < arguments.length; index++) {
                bench.measure(Integer.parseInt(arguments[index]), index > 2);
            }
            System.out.println(bench.results);
        } finally {
            Platform.exit();
        }
        System.exit(0);
    }

    private void measure(int nodes, boolean counts) throws Exception {
        figures = counts ? results.withObjectProperty(String.valueOf(nodes)) : results.objectNode();
        open(nodes);
        choose("Actual Size");
        act(() -> session().reveal(LargeProject.MAIN, LargeProject.IMAGE));
        timeEdits(
                "property",
                new SetParameter(LargeProject.MAIN, LargeProject.IMAGE, "src", Json.of("missing.png")),
                "missing.png");
        timeEdits(
                "wire",
                Batch.of(
                        "Wire",
                        new Connect(
                                LargeProject.MAIN,
                                new Connection(LargeProject.GREETING, "savedValue", LargeProject.TEXT, "text")),
                        new Connect(
                                LargeProject.MAIN,
                                new Connection(LargeProject.GREETING, "gone", LargeProject.TEXT, "opacity"))),
                "Wired");
        choose("Hide Preview");
        timeGestures(LargeProject.middleOf(nodes));
        choose("Show Preview");
        record("megabytes", liveMegabytes());
        act(window::closeProject);
    }

    private void open(int nodes) throws Exception {
        Path project = Files.createTempDirectory(folder, "project");
        Files.write(project.resolve("project.json"), ProjectCodec.encode(LargeProject.of(nodes)));
        long start = System.nanoTime();
        act(() -> window.open(project));
        until(() -> window.workspace().isPresent());
        frames(2, frame -> {});
        record("open", millisSince(start));
        until(() -> window.workspace().orElseThrow().lookup(".web-view") != null);
        act(() -> {
            preview = (WebView) window.workspace().orElseThrow().lookup(".web-view");
            badge = (Label) window.workspace().orElseThrow().lookup(".rail-badge");
        });
        until(() -> previewShows("Plain"));
        record("running", millisSince(start));
    }

    private void timeGestures(String middle) throws Exception {
        Canvas surface = Inputs.surfaceOf(canvas());
        Point2D centre = onFx(() -> surface.localToScreen(surface.getWidth() / 2, surface.getHeight() / 2));
        act(() -> {
            session().selectNodes(Set.of());
            Point2D offset = centre.subtract(canvas().screenPointOf(middle).orElseThrow());
            Inputs.scroll(surface, offset.getX(), offset.getY());
        });
        IntConsumer pan = frame -> Inputs.scroll(surface, 7 * Math.cos(frame / 10.0), 7 * Math.sin(frame / 10.0));
        timeFrames("pan", pan);
        Point2D grip = onFx(() -> canvas().screenPointOf(middle).orElseThrow());
        act(() -> Inputs.mouse(surface, MouseEvent.MOUSE_PRESSED, grip));
        timeFrames(
                "drag",
                frame -> Inputs.mouse(
                        surface,
                        MouseEvent.MOUSE_DRAGGED,
                        grip.add(200 * Math.cos(frame / 10.0), 200 * Math.sin(frame / 10.0))));
        act(() -> Inputs.mouse(surface, MouseEvent.MOUSE_RELEASED, grip));
        choose("Fit All Nodes");
        timeFrames("panWhole", pan);
        timeFrames("zoomWhole", frame -> Inputs.pinch(surface, centre, frame / 10 % 2 == 0 ? 0.98 : 1 / 0.98));
    }

    private void timeFrames(String name, IntConsumer step) throws Exception {
        frames(20, step);
        frames(FRAMES, step).forEach(millis -> record(name, millis));
    }

    /** The edit makes a problem and a mark in the preview, so that both can be waited for, and its undo takes them away. */
    private void timeEdits(String name, Edit edit, String mark) throws Exception {
        int before = onFx(this::problemCount);
        for (int round = -3; round < EDITS; round++) {
            long start = System.nanoTime();
            act(() -> session().apply(edit));
            until(() -> problemCount() > before && previewShows(mark));
            act(() -> session().undo());
            until(() -> problemCount() == before && !previewShows(mark));
            frames(1, frame -> {});
            if (round >= 0) {
                record(name, millisSince(start));
            }
        }
    }

    /** Java skips a collection that is asked for while the renderer is in native code, so the least of several counts. */
    private static double liveMegabytes() throws InterruptedException {
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 4; attempt++) {
            Thread.sleep(300);
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least / 1e6;
    }

    private int problemCount() {
        return Integer.parseInt(badge.getText());
    }

    private boolean previewShows(String mark) {
        return Boolean.TRUE.equals(
                preview.getEngine().executeScript("!!document.body?.innerHTML.includes('" + mark + "')"));
    }

    private void choose(String item) throws Exception {
        act(() -> ((MenuBar) window.workspace().orElseThrow().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(candidate -> item.equals(candidate.getText()))
                        .findFirst()
                        .orElseThrow()
                        .fire());
        frames(5, frame -> {});
    }

    /** Takes a step in each pulse, and gives the time from each to the next. */
    private static List<Double> frames(int count, IntConsumer step) throws Exception {
        CompletableFuture<List<Double>> done = new CompletableFuture<>();
        List<Double> times = new ArrayList<>();
        act(() -> new AnimationTimer() {
            private long last;

            @Override
            public void handle(long pulse) {
                if (last != 0) {
                    times.add(millisSince(last));
                }
                last = System.nanoTime();
                if (times.size() == count) {
                    stop();
                    done.complete(times);
                } else {
                    step.accept(times.size());
                }
            }
        }.start());
        return done.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private static void until(Supplier<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!onFx(condition)) {
            if (millisSince(start) > 1000.0 * PATIENCE_SECONDS) {
                throw new TimeoutException("The window did not reach the expected state.");
            }
            Thread.sleep(3);
        }
    }

    private void record(String name, double value) {
        figures.withArrayProperty(name).add(value);
    }

    private EditorSession session() {
        return window.workspace().orElseThrow().session();
    }

    private GraphCanvas canvas() {
        return window.workspace().orElseThrow().canvas();
    }

    private static void act(Runnable action) throws Exception {
        CompletableFuture.runAsync(action, Platform::runLater).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private static <T> T onFx(Supplier<T> work) throws Exception {
        return CompletableFuture.supplyAsync(work, Platform::runLater).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}

package dev.soba.target.preview;

import com.sun.net.httpserver.HttpServer;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.nodes.script.ScriptNode;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.compile.LiveCompiler;
import dev.soba.target.page.ModuleHeads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Serves a project on loopback to any number of pages, which follow its edits. No method waits for the compiler. */
public final class PreviewServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final long HEARTBEAT_MILLISECONDS = 500;
    private static final ThreadFactory THREADS = task -> {
        Thread thread = new Thread(task, "preview");
        thread.setDaemon(true);
        return thread;
    };

    private final LiveCompiler compiler;
    private final ProjectAssets assets;
    private final OpenPages pages;
    private final HttpServer server;
    private final ExecutorService requests = Executors.newCachedThreadPool(THREADS);
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(THREADS);
    private final AtomicReference<@Nullable Showing> waiting = new AtomicReference<>();
    private volatile Revision current;

    private record Showing(Project project, PreviewSite site) {}

    private PreviewServer(Catalogue catalogue, ProjectAssets assets, PreviewListener listener) throws IOException {
        this.assets = assets;
        compiler = new LiveCompiler(catalogue);
        pages = new OpenPages(listener);
        Project empty = Project.named("Preview");
        current = Revision.first(empty, compiler.compile(empty));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], 0), 0);
    }

    /** Starts on a free port, with an empty page until {@link #show} is called. */
    @SuppressWarnings("FutureReturnValueIgnored") // The heartbeat ends with its executor.
    public static PreviewServer start(Catalogue catalogue, Path projectFolder, PreviewListener listener)
            throws IOException {
        PreviewServer preview = new PreviewServer(catalogue, new ProjectAssets(projectFolder), listener);
        preview.server.createContext("/", new PreviewRoutes(preview.assets, preview.pages, () -> preview.current));
        preview.server.setExecutor(preview.requests);
        preview.server.start();
        preview.worker.scheduleWithFixedDelay(
                preview.pages::dropClosed, HEARTBEAT_MILLISECONDS, HEARTBEAT_MILLISECONDS, TimeUnit.MILLISECONDS);
        return preview;
    }

    public URI url() {
        return URI.create("http://" + HOST + ":" + server.getAddress().getPort() + "/");
    }

    /** Shows the project as one page. */
    public void show(Project project) {
        show(project, new SinglePage());
    }

    /** Brings all pages up to this version. Of several that come faster than they compile, only the last is shown. */
    public void show(Project project, PreviewSite site) {
        if (waiting.getAndSet(new Showing(project, site)) == null) {
            inBackground(this::compileWaiting);
        }
    }

    /** Has all pages report on some wires, to the listener. */
    public void watch(WireWatch watch) {
        inBackground(() -> pages.watch(watch));
    }

    /** Starts the app afresh in all pages. */
    public void reload() {
        inBackground(() -> publish(current.restarted()));
    }

    private void inBackground(Runnable task) {
        synchronized (worker) {
            if (!worker.isShutdown()) {
                worker.execute(() -> runLogged(task));
            }
        }
    }

    /** A scheduled executor would swallow the failure, and the preview would just stop following. */
    private static void runLogged(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException failure) {
            System.getLogger(PreviewServer.class.getName())
                    .log(System.Logger.Level.ERROR, "The preview could not be updated", failure);
        }
    }

    private void compileWaiting() {
        Showing showing = waiting.getAndSet(null);
        if (showing != null) {
            Project project = showing.site().adapt(showing.project());
            publish(current.next(
                    new ModuleHeads(assets).addTo(project),
                    showing.site(),
                    compiler.compile(ScriptNode.withFilesInlined(project, assets::text))));
        }
    }

    private void publish(Revision revision) {
        if (revision.number() != current.number()) {
            current = revision;
            pages.announce(revision);
        }
    }

    @Override
    public void close() {
        synchronized (worker) {
            worker.shutdownNow();
        }
        server.stop(0);
        requests.shutdownNow();
    }
}

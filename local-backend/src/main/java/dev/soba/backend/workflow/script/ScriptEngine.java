package dev.soba.backend.workflow.script;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.soba.backend.threads.Daemons;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.nodes.script.ScriptSyntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/** Lends each run a context of its own. Contexts are used again, as a new one costs a hundred times more than a call. */
public final class ScriptEngine implements AutoCloseable {
    private static final int MOST_IDLE = 32;
    private static final int MOST_LENT = 2000;

    private final ScriptSyntax syntax = new ScriptSyntax();
    private final LoadingCache<Script, Source> sources =
            Caffeine.newBuilder().maximumSize(Sandbox.MOST_SCRIPTS).build(this::sourceOf);
    private final Deque<Sandbox> idle = new ConcurrentLinkedDeque<>();
    private final Semaphore lendable = new Semaphore(MOST_LENT);
    private volatile @Nullable Started started;
    private volatile CompletableFuture<?> warming = CompletableFuture.completedFuture(null);

    private record Started(Engine engine, Source prelude) {}

    /** The first script takes seconds. This spends them ahead, on a thread of its own, as an interrupt would break the start. */
    public void warmUp() {
        if (warming.isDone() && !isWarm()) {
            warming = CompletableFuture.runAsync(
                    this::runFirstScript,
                    task -> Daemons.named("script-start").newThread(task).start());
        }
    }

    private void runFirstScript() {
        Sandbox sandbox = borrow();
        sandbox.warmUp(source(new Script(true, "", "await 0")));
        giveBack(sandbox);
    }

    public boolean isWarm() {
        return started != null;
    }

    Source source(Script script) {
        return Objects.requireNonNull(sources.get(script));
    }

    /** The body starts in the first line, so that errors name the user's own lines. */
    private Source sourceOf(Script script) {
        syntax.faultOf(script).ifPresent(fault -> {
            throw new NodeFailure("The script has a syntax error (%s).".formatted(fault));
        });
        // A script that never waits is spared its promise.
        Script lean = script.body().contains("await") ? script : new Script(false, script.parameters(), script.body());
        return Source.newBuilder("js", "(" + ScriptSyntax.functionOf(lean) + ")", "script")
                .buildLiteral();
    }

    Sandbox borrow() {
        if (!lendable.tryAcquire()) {
            throw new NodeFailure("More than the limit of %d runs with scripts are under way.".formatted(MOST_LENT));
        }
        Sandbox sandbox = idle.poll();
        try {
            return sandbox == null ? new Sandbox(start().engine(), start().prelude()) : sandbox;
        } catch (RuntimeException | OutOfMemoryError failure) {
            lendable.release();
            throw failure;
        }
    }

    void giveBack(Sandbox sandbox) {
        if (idle.size() < MOST_IDLE) {
            lendable.release();
            idle.push(sandbox);
        } else {
            discard(sandbox);
        }
    }

    /** Also stops a script that is running in it. */
    void discard(Sandbox sandbox) {
        lendable.release();
        sandbox.close();
    }

    private synchronized Started start() {
        Started present = started;
        if (present == null) {
            // Scripts are interpreted, so the library for the optimising runtime is not missed.
            System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
            try (InputStream code = Objects.requireNonNull(ScriptEngine.class.getResourceAsStream("sandbox.js"))) {
                Source prelude = Source.newBuilder(
                                "js",
                                "(()=>{%s;return sandbox.install})()"
                                        .formatted(new String(code.readAllBytes(), StandardCharsets.UTF_8)),
                                "sandbox")
                        .internal(true)
                        .build();
                present = new Started(
                        Engine.newBuilder("js")
                                .option("engine.WarnInterpreterOnly", "false")
                                .logHandler(OutputStream.nullOutputStream())
                                .build(),
                        prelude);
                // Until one context has been through this, a run's time would be spent on the engine's start.
                idle.push(new Sandbox(present.engine(), prelude));
                started = present;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return present;
    }

    /** Does not wait for a start that is under way, which closes the engine when it ends. */
    @Override
    public void close() {
        Future<?> unused = warming.whenComplete((done, failure) -> closeEngine());
    }

    private synchronized void closeEngine() {
        Optional.ofNullable(started).ifPresent(present -> present.engine().close(true));
    }
}

package dev.soba.backend.workflow.script;

import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.engine.Run;
import dev.soba.core.engine.Scope;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** The scripts of one run. It borrows a context at the first, and keeps it until the run ends. */
public final class ScriptSession {
    private final ScriptEngine engine;
    private final Run run;
    private final AtomicReference<@Nullable Sandbox> borrowed = new AtomicReference<>();
    private final List<ScriptNode> nodes = new ArrayList<>();
    private final Map<Scope, Integer> scopes = new HashMap<>();
    private final Map<Integer, Runnable> cancellers = new HashMap<>();
    private final Map<Integer, Consumer<Optional<String>>> calls = new HashMap<>();
    private volatile boolean stopped;
    private volatile boolean used;
    private @Nullable Crossing crossing;
    private @Nullable ScriptNode current;
    private int lastHandle;
    private int pauses = 1;

    public ScriptSession(ScriptEngine engine, Run run) {
        this.engine = engine;
        this.run = run;
    }

    public static ScriptSession of(Run run) {
        return run.host().service(ScriptSession.class);
    }

    /** Runs the script of a query, and gives an object with its {@code filter} and {@code sort}. */
    public Object filter(Script script, Map<String, Object> inputs) {
        pauses++;
        return crossing()
                .fromScript(tool("filter").execute(function(script), crossing().toScript(inputs)));
    }

    /** Puts an exception from a script into words. */
    public Optional<String> describe(Throwable failure) {
        if (!(failure instanceof PolyglotException thrown)) {
            return Optional.empty();
        }
        if (thrown.isCancelled()) {
            return Optional.of("The script was stopped.");
        }
        String message = String.valueOf(thrown.getMessage());
        Value error = thrown.isGuestException() && !stopped ? thrown.getGuestObject() : null;
        return Optional.of(
                error == null || message.startsWith("Error: Unhandled")
                        ? message
                        : tool("describe").execute(error).asString());
    }

    /** Safe to ask from any thread. */
    public boolean isUsed() {
        return used;
    }

    public boolean ranOutOfMemory(Throwable failure) {
        return failure instanceof PolyglotException thrown
                && thrown.isResourceExhausted()
                && String.valueOf(thrown.getMessage()).contains("heap");
    }

    /** Stops a script that is running, from any thread. */
    public void stop() {
        stopped = true;
        Optional.ofNullable(borrowed.getAndSet(null)).ifPresent(engine::discard);
    }

    /** Hands the context on to another run. */
    public void close() {
        Sandbox sandbox = borrowed.get();
        if (sandbox == null) {
            return;
        }
        boolean reusable;
        try {
            reusable = sandbox.reset();
        } catch (PolyglotException | IllegalStateException spoiled) {
            reusable = false;
        }
        sandbox.serve(null);
        if (reusable && borrowed.compareAndSet(sandbox, null)) {
            engine.giveBack(sandbox);
        } else {
            stop();
        }
    }

    Run run() {
        return run;
    }

    Crossing crossing() {
        if (crossing == null) {
            used = true;
            Sandbox sandbox = engine.borrow();
            sandbox.serve(this);
            borrowed.set(sandbox);
            crossing = new Crossing(sandbox, run.models(), () -> current == null ? pauses : 0);
            if (stopped) {
                stop();
            }
        }
        return crossing;
    }

    Value tool(String name) {
        return crossing().sandbox().tool(name);
    }

    Value function(Script script) {
        return crossing().sandbox().function(engine.source(script));
    }

    int numberOf(ScriptNode node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    ScriptNode node(int number) {
        return nodes.get(number);
    }

    /** Only a script that names {@code Component} is worth an Object of its own. */
    int numberOf(Scope scope, boolean isUsed) {
        return isUsed
                ? scopes.computeIfAbsent(scope, first -> {
                    int number = scopes.size() + 1;
                    tool("describeComponent")
                            .execute(
                                    number,
                                    crossing().toScript(run.models().create()),
                                    crossing()
                                            .toScript(scope.item()
                                                    .map(Object.class::cast)
                                                    .orElse(Nothing.UNDEFINED)));
                    return number;
                })
                : 0;
    }

    /** Runs script code for a node, to which the timers and requests that it starts then belong. */
    <T> T enter(ScriptNode node, Supplier<T> code) {
        ScriptNode before = current;
        current = node;
        try {
            return code.get();
        } finally {
            current = before;
            pauses++;
        }
    }

    ScriptNode current() {
        if (current == null) {
            throw new NodeFailure("A filter script cannot wait or write to the console. Use a Function.");
        }
        return current;
    }

    int newHandle() {
        return ++lastHandle;
    }

    Map<Integer, Runnable> cancellers() {
        return cancellers;
    }

    /** By handle, what hears the end of a Function's call, with the cause if it failed. */
    Map<Integer, Consumer<Optional<String>>> calls() {
        return calls;
    }

    void settle(int call, Optional<String> failure) {
        Objects.requireNonNull(calls.remove(call)).accept(failure);
    }
}

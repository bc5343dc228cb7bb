package dev.soba.backend.workflow.script;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** One JavaScript context. Its only way out is {@link HostFunctions}, which act for the run that has borrowed it. */
final class Sandbox {
    static final int MOST_SCRIPTS = 2000;

    private final Context context;
    private final Map<String, Value> tools = new HashMap<>();
    private final Map<Source, Value> functions = new HashMap<>();
    private final Value undefined;
    private @Nullable ScriptSession session;

    Sandbox(Engine engine, Source prelude) {
        context = Context.newBuilder("js")
                .engine(engine)
                .allowHostAccess(HostAccess.NONE)
                .allowExperimentalOptions(true)
                .timeZone(ZoneOffset.UTC)
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .in(InputStream.nullInputStream())
                .option("js.load", "false")
                .option("js.print", "false")
                .option("js.console", "false")
                .option("js.graal-builtin", "false")
                .option("js.polyglot-builtin", "false")
                .option("js.java-package-globals", "false")
                .option("js.text-encoding", "true")
                .option("js.unhandled-rejections", "throw")
                .build();
        Value installed =
                context.eval(prelude).execute(HostFunctions.of(() -> Objects.requireNonNull(session, "no run")));
        installed.getMemberKeys().forEach(name -> tools.put(name, installed.getMember(name)));
        undefined = tool("identify").execute();
    }

    void serve(@Nullable ScriptSession borrower) {
        session = borrower;
    }

    /** One of the functions that {@code main.ts} returns. */
    Value tool(String name) {
        return Objects.requireNonNull(tools.get(name), name);
    }

    Value undefined() {
        return undefined;
    }

    Value function(Source source) {
        return functions.computeIfAbsent(source, context::eval);
    }

    void warmUp(Source script) {
        function(script).execute().invokeMember("then", (ProxyExecutable) values -> true);
    }

    /** Forgets the last run, and says whether another can have the context. */
    boolean reset() {
        return tool("reset").execute().asBoolean() && functions.size() < MOST_SCRIPTS;
    }

    void close() {
        context.close(true);
    }
}

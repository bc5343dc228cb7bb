package dev.soba.backend.workflow.outside;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.soba.backend.threads.Daemons;
import dev.soba.backend.workflow.services.RecordSource;
import dev.soba.backend.workflow.services.Secrets;
import dev.soba.backend.workflow.services.Web;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.outside.AdapterSpec;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Project;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/**
 * Runs the adapters in a JavaScript context that no user's script can reach, on one thread that never waits for the
 * network. Both start at the first need.
 */
public final class Adapters implements AutoCloseable {
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("outside-backends"));
    private final Web web = new Web(HttpClient.Redirect.NEVER);
    private final Cache<Project, Map<String, RecordSource>> sources =
            Caffeine.newBuilder().weakKeys().build();
    private final Secrets secrets;
    private @Nullable Context context;

    public Adapters(Secrets secrets) {
        this.secrets = secrets;
    }

    /** Takes the id of one of the project's outside backends. */
    public RecordSource sourceOf(Project project, String id) {
        return Objects.requireNonNull(sources.get(project, any -> new ConcurrentHashMap<>()))
                .computeIfAbsent(id, any -> {
                    OutsideBackends all = OutsideBackends.of(project);
                    OutsideBackend backend = all.chosenBy(id)
                            .orElseThrow(() -> new NodeFailure(
                                    "The project has no backend “%s”. Choose another one.".formatted(id)));
                    String spec = AdapterSpec.of(backend, all, table -> true).toString();
                    AdapterHost host = new AdapterHost(backend, secrets, web, thread);
                    return new OutsideSource(
                            CompletableFuture.supplyAsync(
                                    () -> context()
                                            .getBindings("js")
                                            .getMember("adapters")
                                            .invokeMember("open", spec, host.functions()),
                                    thread),
                            thread);
                });
    }

    /** The start takes seconds, which no run should have to wait for. */
    public void warmUp() {
        thread.execute(this::context);
    }

    private Context context() {
        if (context == null) {
            System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
            Context started = Context.newBuilder("js")
                    .option("engine.WarnInterpreterOnly", "false")
                    .logHandler(OutputStream.nullOutputStream())
                    .timeZone(ZoneOffset.UTC)
                    .build();
            try {
                started.eval(Source.newBuilder("js", Objects.requireNonNull(Adapters.class.getResource("adapters.js")))
                        .encoding(StandardCharsets.UTF_8)
                        .build());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            context = started;
        }
        return context;
    }

    @Override
    public void close() {
        if (!thread.isShutdown()) {
            thread.execute(() -> Optional.ofNullable(context).ifPresent(Context::close));
            thread.shutdown();
        }
    }
}

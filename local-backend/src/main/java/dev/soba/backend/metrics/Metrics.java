package dev.soba.backend.metrics;

import dev.soba.backend.auth.Callers;
import dev.soba.backend.http.Reception;
import dev.soba.backend.workflow.Workflows;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.core.metrics.Info;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmThreadsMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** {@code /metrics}, in Prometheus's text format. No label holds anything that a caller can choose. */
public final class Metrics {
    private static final Set<String> AREAS = Set.of("api", "parse", "functions", "webhooks", "health", "metrics");

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Reception reception;
    private final Histogram requests = Histogram.builder()
            .name("soba_http_request_seconds")
            .help("How long requests took, by the start of their path and the class of their status")
            .labelNames("area", "status")
            .classicOnly()
            .classicUpperBounds(0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10)
            .withoutExemplars()
            .register(registry);
    private final Gauge sockets = Gauge.builder()
            .name("soba_realtime_clients")
            .help("Open sockets for live updates")
            .withoutExemplars()
            .register(registry);
    private boolean watchesJvm;

    public Metrics(Reception reception, Workflows workflows, Optional<String> build) {
        this.reception = reception;
        build.ifPresent(id -> Info.builder()
                .name("soba_build")
                .help("The export that is running")
                .labelNames("id")
                .register(registry)
                .setLabelValues(id));
        CounterWithCallback.builder()
                .name("soba_workflow_runs")
                .help("Runs that have ended")
                .labelNames("status")
                .callback(figure -> workflows
                        .endedRuns()
                        .forEach((status, runs) ->
                                figure.call((double) runs, status.name().toLowerCase(Locale.ROOT))))
                .register(registry);
        GaugeWithCallback.builder()
                .name("soba_workflow_runs_active")
                .help("Runs that are under way")
                .callback(figure -> figure.call(workflows.activeRuns()))
                .register(registry);
    }

    public void addTo(JavalinConfig config) {
        config.requestLogger.http(this::count);
        config.routes.wsBefore(socket -> {
            socket.onConnect(opened -> sockets.inc());
            socket.onClose(closed -> sockets.dec());
        });
        config.routes.get("/metrics", this::answer);
    }

    private void count(Context call, float milliseconds) {
        String path = call.path();
        int end = path.indexOf('/', 1);
        String area = path.substring(Math.min(1, path.length()), end < 0 ? path.length() : end);
        requests.labelValues(AREAS.contains(area) ? area : "other", call.statusCode() / 100 + "xx")
                .observe(milliseconds / 1000.0);
    }

    /** Prometheus sends a key as a bearer token. */
    private void answer(Context call) throws IOException {
        Optional<String> key = Reception.header(call, Reception.ADMIN_KEY)
                .or(() -> Reception.header(call, Header.AUTHORIZATION)
                        .map(value -> value.replaceFirst("(?i)^Bearer\\s+", "")));
        Callers.requireAdmin(reception.callers().identify(key, Optional.empty()));
        watchJvm();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        call.contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
    }

    /** Most backends are never asked, and start sooner without. */
    private synchronized void watchJvm() {
        if (!watchesJvm) {
            watchesJvm = true;
            JvmMemoryMetrics.builder().register(registry);
            JvmGarbageCollectorMetrics.builder().register(registry);
            JvmThreadsMetrics.builder().register(registry);
            ProcessMetrics.builder().register(registry);
        }
    }
}

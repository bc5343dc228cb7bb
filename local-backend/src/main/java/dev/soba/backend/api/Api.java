package dev.soba.backend.api;

import dev.soba.backend.store.Store;
import io.javalin.config.JavalinConfig;

/** The record routes, behind the origin guard and with errors as JSON. */
public final class Api {
    private Api() {}

    public static void addTo(JavalinConfig config, Store store) {
        config.http.prefer405over404 = true;
        JsonErrors.addTo(config);
        OriginGuard.addTo(config.routes);
        new RecordRoutes(store).addTo(config.routes);
    }
}

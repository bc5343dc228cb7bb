package dev.soba.app.server;

import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Target;
import dev.soba.target.Exporter;
import java.util.Locale;

/** What can be exported: an app for each target, and a server that holds the web app. */
public enum ExportTarget {
    WEB(Target.WEB),
    EXTENSION(Target.EXTENSION),
    CAPACITOR(Target.CAPACITOR),
    ELECTRON(Target.ELECTRON),
    SERVER(Target.WEB);

    private final Target app;

    ExportTarget(Target app) {
        this.app = app;
    }

    public static ExportTarget of(Target target) {
        return valueOf(target.name());
    }

    public Target app() {
        return app;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the export holds the backend, given the choice that a desktop app has. */
    public boolean carriesBackend(boolean isWanted) {
        return this == SERVER || (this == ELECTRON && isWanted);
    }

    /** For one that carries the backend. */
    public Exporter withBackend(Product product, LocalData local) {
        return this == SERVER ? new ServerExporter(product, local) : new DesktopWithBackend(product, local);
    }
}

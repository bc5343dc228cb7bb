package dev.soba.backend.postgres;

import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.settings.Settings;
import dev.soba.backend.settings.SettingsJson;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import java.util.Optional;

/** The settings of all servers. Each has a copy, which it renews when another changes them. */
final class SharedSettings implements Settings {
    private static final String BACKEND = "backend";

    private final Pool pool;
    private volatile BackendSettings settings = BackendSettings.DEFAULT;

    SharedSettings(Pool pool) {
        this.pool = pool;
    }

    @Override
    public BackendSettings get() {
        return settings;
    }

    @Override
    public synchronized void set(BackendSettings changed) {
        pool.change(link -> save(link, changed));
        settings = changed;
    }

    static void save(Link link, BackendSettings settings) {
        link.execute(inserting(BACKEND, SettingsJson.write(settings).toString())
                .add("excluded.value RETURNING " + Follower.Topic.SETTINGS.notifying()));
    }

    synchronized void refresh(Link link) {
        find(link, BACKEND).ifPresent(json -> settings = SettingsJson.read(Rows.parse(json)));
    }

    static Optional<String> find(Link link, String name) {
        return link
                .query(new Sql("SELECT value FROM settings WHERE name = ").value(name), row -> link.text(row, 1))
                .stream()
                .findFirst();
    }

    /** Gives the value that was offered first under the name. */
    static String agreeOn(Link link, String name, String offer) {
        return link.query(inserting(name, offer).add("settings.value RETURNING value"), row -> link.text(row, 1))
                .get(0);
    }

    private static Sql inserting(String name, String value) {
        return new Sql("INSERT INTO settings VALUES (")
                .value(name)
                .add(", ")
                .value(value)
                .add(") ON CONFLICT (name) DO UPDATE SET value = ");
    }
}

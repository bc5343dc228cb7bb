package dev.soba.core.project;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.net.URI;
import java.util.Optional;

/**
 * Which backend a project uses. An explicit {@code backend.type} of "local" wins. Else a Parse endpoint in Noodl's
 * {@code metadata.cloudservices} is used as it is. A project with neither uses the local backend.
 */
public sealed interface BackendLink {
    String KEY = "backend";
    int DEFAULT_PORT = 8577;

    static BackendLink of(Project project) {
        Fields stored = project.extras().fields(KEY);
        Fields services = project.metadata().fields("cloudservices");
        String endpoint = services.text("endpoint").orElse("").strip();
        if (endpoint.isEmpty() || stored.get("type").asText().equals("local")) {
            Fields settings = stored.fields("settings");
            int port = settings.get("port").asInt(DEFAULT_PORT);
            return new Local(
                    stored.text("id").filter(id -> !id.isBlank()),
                    settings.get("autoStart").asBoolean(true),
                    port > 0 && port <= 65_535 ? port : DEFAULT_PORT);
        }
        return new Parse(
                endpoint.replaceFirst("/+$", ""), services.text("appId").orElse(""));
    }

    /** The project with this link. Keys that the link does not know stay. */
    Project storedIn(Project project);

    /**
     * A Soba backend on this computer.
     *
     * @param id which of the user's backends; empty until one is attached
     * @param autoStart whether it starts when the project is opened
     */
    record Local(Optional<String> id, boolean autoStart, int port) implements BackendLink {
        public URI root() {
            return URI.create("http://127.0.0.1:" + port);
        }

        @Override
        public Project storedIn(Project project) {
            return project.withExtras(project.extras()
                    .update(
                            KEY,
                            stored -> stored.with("type", "local")
                                    .with("id", id.map(Json::of).orElse(Json.MISSING))
                                    .update(
                                            "settings",
                                            settings -> settings.with("autoStart", Json.of(autoStart))
                                                    .with("port", Json.of(port)))));
        }
    }

    /** A Parse Server that runs elsewhere. */
    record Parse(String endpoint, String appId) implements BackendLink {
        @Override
        public Project storedIn(Project project) {
            return project.withExtras(project.extras()
                    .update(KEY, stored -> stored.with("type", "parse"))
                    .update(
                            "metadata",
                            metadata -> metadata.update(
                                    "cloudservices",
                                    services ->
                                            services.with("endpoint", endpoint).with("appId", appId))));
        }
    }
}

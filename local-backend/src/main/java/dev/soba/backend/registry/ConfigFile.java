package dev.soba.backend.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.soba.backend.Backend;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** The {@code config.json} in a backend's folder. The data does not depend on it, so any state of it is tolerated. */
record ConfigFile(Path folder) {
    private static final int VERSION = 1;
    private static final int HIGHEST_PORT = 65_535;
    private static final JsonMapper JSON = new JsonMapper();

    boolean exists() {
        return Files.exists(path());
    }

    /** What is missing or unreadable is made up from the folder. */
    BackendEntry read() throws IOException {
        Fields stored = stored().orElse(Fields.EMPTY);
        String id = String.valueOf(folder.getFileName());
        int port = stored.get("port").asInt();
        return new BackendEntry(
                id,
                stored.text("name").orElse(id),
                createdOf(stored),
                port > 0 && port <= HIGHEST_PORT ? port : Backend.DEFAULT_PORT,
                stored.get("projects")
                        .valueStream()
                        .filter(JsonNode::isTextual)
                        .map(JsonNode::asText)
                        .toList());
    }

    /** Unknown keys stay, and a damaged file is kept beside the new one. */
    void write(BackendEntry entry) throws IOException {
        Optional<Fields> stored = stored();
        if (stored.isEmpty() && exists()) {
            Files.move(path(), folder.resolve("config.damaged-" + System.currentTimeMillis() + ".json"));
        }
        Fields old = stored.orElse(Fields.EMPTY);
        Fields next = old.with(
                        "version", Json.of(Math.max(VERSION, old.get("version").asInt())))
                .with("id", entry.id())
                .with("name", entry.name())
                .with("created", entry.created().toString())
                .with("port", Json.of(entry.port()))
                .with(
                        "projects",
                        Json.array(entry.projects().stream().map(Json::of).toList()));
        AtomicFiles.write(path(), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(next.toJson()));
    }

    private Optional<Fields> stored() {
        try {
            return Optional.of(JSON.readTree(TextFiles.read(path())))
                    .filter(JsonNode::isObject)
                    .map(Fields::of);
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private Instant createdOf(Fields stored) throws IOException {
        try {
            return Instant.parse(stored.get("created").asText());
        } catch (DateTimeParseException unknown) {
            return Files.readAttributes(folder, BasicFileAttributes.class)
                    .creationTime()
                    .toInstant();
        }
    }

    private Path path() {
        return folder.resolve("config.json");
    }
}

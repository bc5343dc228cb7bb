package dev.soba.backend.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The folder {@code app} of an export, which holds all that comes from the project. */
public record Release(Path folder, String name, String build) {
    public static final String FOLDER = "app";
    public static final String DESCRIPTION = "release.json";
    public static final String WORKFLOWS = "workflows.json";
    public static final String SCHEMA = "schema.json";
    public static final String SITE = "public";
    /** A backup, from which an empty database is filled. */
    public static final String SEED = "seed.zip";

    private static final int FORMAT = 1;

    public static JsonNode describe(String name, String build) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("version", FORMAT)
                .put("name", name)
                .put("build", build);
    }

    static Release in(Path folder) throws IOException {
        JsonNode description = read(folder.resolve(DESCRIPTION));
        if (description.path("version").asInt() != FORMAT) {
            throw new IOException(folder + " is from another version of Soba than the server beside it. Export again.");
        }
        return new Release(
                folder,
                description.path("name").asText(),
                description.path("build").asText());
    }

    Project project() throws IOException {
        return ProjectCodec.decode(Files.readAllBytes(folder.resolve(WORKFLOWS)));
    }

    List<JsonNode> tables() throws IOException {
        return read(folder.resolve(SCHEMA)).path("tables").valueStream().toList();
    }

    Optional<Path> part(String name) {
        return Optional.of(folder.resolve(name)).filter(Files::exists);
    }

    private static JsonNode read(Path file) throws IOException {
        try {
            return new ObjectMapper().readTree(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            throw new IOException(file + " is missing or damaged. Export the server again.", unreadable);
        }
    }
}

package dev.soba.core.storage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/** The folder of a user's settings, backups and backends. */
public record SobaHome(Path folder) {
    /** {@code $SOBA_HOME}, else {@code ~/.soba}. */
    public static SobaHome from(Map<String, String> environment) {
        String chosen = environment.getOrDefault("SOBA_HOME", "");
        return new SobaHome(
                chosen.isBlank()
                        ? Path.of(System.getProperty("user.home"), ".soba")
                        : Path.of(chosen).toAbsolutePath());
    }

    /** The folder in which one kind of data, such as "backups", is kept for one project. */
    public Path folderFor(String kind, Path projectFolder) {
        Path project = projectFolder.toAbsolutePath().normalize();
        String readable = String.valueOf(project.getFileName()).replaceAll("[^A-Za-z0-9_-]+", "-");
        String unique = UUID.nameUUIDFromBytes(project.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        return folder.resolve(kind)
                .resolve(readable.substring(0, Math.min(readable.length(), 40)) + "-" + unique.substring(0, 8));
    }
}

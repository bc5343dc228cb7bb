package dev.soba.app.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.settings.Settings;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The projects that were opened last, newest first. */
public final class RecentProjects {
    private static final String KEY = "recentProjects";
    private static final int KEPT = 20;

    private final Settings settings;

    record Entry(String name, Path folder, Instant opened, boolean isOld) {
        String ageAt(Instant now) {
            Duration age = Duration.between(opened, now);
            if (age.toDays() > 0) {
                return age.toDays() == 1 ? "Yesterday" : age.toDays() + " days ago";
            }
            if (age.toHours() > 0) {
                return age.toHours() + " h ago";
            }
            return age.toMinutes() > 0 ? age.toMinutes() + " min ago" : "Just now";
        }
    }

    public RecentProjects(Settings settings) {
        this.settings = settings;
    }

    public boolean contains(Path folder) {
        return list().stream().anyMatch(entry -> entry.folder().equals(folder));
    }

    /** Puts a project first. It is old if it has anything for a migration report. */
    public void add(String name, Path folder, boolean isOld) {
        JsonNode entry = Fields.EMPTY
                .with("name", name)
                .with("folder", folder.toString())
                .with("old", Json.of(isOld))
                .with("openedAt", Json.of((double) Instant.now().getEpochSecond()))
                .toJson();
        settings.update(
                KEY,
                old -> Json.array(Stream.concat(Stream.of(entry), without(old, folder))
                        .limit(KEPT)
                        .toList()));
    }

    void remove(Path folder) {
        settings.update(KEY, old -> Json.array(without(old, folder).toList()));
    }

    List<Entry> list() {
        return settings.get(KEY).valueStream().flatMap(RecentProjects::read).toList();
    }

    private static Stream<JsonNode> without(JsonNode entries, Path folder) {
        return entries.valueStream()
                .filter(entry -> !entry.path("folder").asText().equals(folder.toString()));
    }

    private static Stream<Entry> read(JsonNode entry) {
        try {
            return Stream.of(new Entry(
                    entry.path("name").asText("Untitled"),
                    Path.of(entry.path("folder").asText()),
                    Instant.ofEpochSecond(entry.path("openedAt").asLong()),
                    entry.path("old").asBoolean()));
        } catch (InvalidPathException | DateTimeException damaged) {
            return Stream.empty();
        }
    }
}

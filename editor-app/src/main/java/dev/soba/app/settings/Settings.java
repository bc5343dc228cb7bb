package dev.soba.app.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The file {@code settings.json}. Each feature owns its keys, and keys that nobody knows are kept. */
public final class Settings {

    private static final int FORMAT_VERSION = 1;
    private static final String PROJECTS_FOLDER = "projectsFolder";

    private final ObjectMapper mapper = new ObjectMapper();
    private final Path file;

    public Settings(SobaHome home) {
        file = home.folder().resolve("settings.json");
    }

    public JsonNode get(String key) {
        return read().get(key);
    }

    /** Changes one key of the file as it is now, since another Soba may have written it. */
    public void update(String key, UnaryOperator<JsonNode> change) {
        Fields settings = read();
        Fields updated = settings.with(key, change.apply(settings.get(key)));
        try {
            AtomicFiles.write(file, mapper.writerWithDefaultPrettyPrinter().writeValueAsBytes(updated.toJson()));
        } catch (IOException failure) {
            log().warn("The settings could not be saved to {}: {}", file, failure.toString());
        }
    }

    /** Where new projects go. */
    public Path projectsFolder() {
        Path usual = Path.of(System.getProperty("user.home"), "Soba Projects");
        return Path.of(get(PROJECTS_FOLDER).asText(usual.toString()));
    }

    public void setProjectsFolder(Path folder) {
        update(PROJECTS_FOLDER, old -> Json.of(folder.toString()));
    }

    /** A switch that saves itself. */
    public BooleanProperty flag(String key, boolean initially) {
        BooleanProperty flag = new SimpleBooleanProperty(get(key).asBoolean(initially));
        flag.subscribe((before, now) -> update(key, old -> Json.of(now)));
        return flag;
    }

    private Fields read() {
        try {
            Fields stored = Files.exists(file) ? Fields.of(mapper.readTree(file.toFile())) : Fields.EMPTY;
            if (!stored.isEmpty()) {
                return stored;
            }
        } catch (IOException damage) {
            log().warn("{} cannot be read, so the default settings apply.", file);
        }
        return Fields.EMPTY.with("version", Json.of(FORMAT_VERSION));
    }

    /** Logging takes long to set up, and the first frame needs the settings. */
    private static Logger log() {
        return LoggerFactory.getLogger(Settings.class);
    }
}

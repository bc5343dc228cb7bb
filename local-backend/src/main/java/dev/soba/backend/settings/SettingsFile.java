package dev.soba.backend.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The settings of a data folder, in its {@code settings.json}. */
public final class SettingsFile implements Settings {
    private static final String FILE = "settings.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private volatile BackendSettings settings;

    private SettingsFile(Path file, BackendSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    /** The settings of a folder, if somebody has written any. */
    public static Optional<BackendSettings> writtenIn(Path folder) throws IOException {
        return Files.exists(folder.resolve(FILE)) ? Optional.of(in(folder).get()) : Optional.empty();
    }

    public static SettingsFile in(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        try {
            return new SettingsFile(
                    file,
                    Files.exists(file)
                            ? SettingsJson.read(JSON.readTree(TextFiles.read(file)))
                            : BackendSettings.DEFAULT);
        } catch (JsonProcessingException damage) {
            throw new IOException(
                    "%s is not valid JSON at line %d. Mend or remove it."
                            .formatted(file, damage.getLocation().getLineNr()),
                    damage);
        } catch (RefusedException mistake) {
            throw new IOException("%s cannot be used. %s".formatted(file, mistake.getMessage()), mistake);
        }
    }

    @Override
    public BackendSettings get() {
        return settings;
    }

    @Override
    public synchronized void set(BackendSettings changed) {
        try {
            AtomicFiles.write(
                    file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(SettingsJson.write(changed)));
            settings = changed;
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }
}

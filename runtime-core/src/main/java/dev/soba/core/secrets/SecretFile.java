package dev.soba.core.secrets;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.storage.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** Secrets as plain text. On Windows, the user's profile folder is what keeps others out. */
final class SecretFile implements SecretStore {
    private static final int VERSION = 1;
    private static final JsonMapper JSON = new JsonMapper();

    private final Path file;

    SecretFile(Path file) {
        this.file = file;
    }

    @Override
    public synchronized Optional<String> get(String name) throws IOException {
        return read().text(name);
    }

    @Override
    public synchronized void put(String name, String secret) throws IOException {
        write(read().with(name, secret));
    }

    @Override
    public synchronized void remove(String name) throws IOException {
        Fields secrets = read();
        if (secrets.has(name)) {
            write(secrets.without(name));
        }
    }

    @Override
    public boolean isEncrypted() {
        return false;
    }

    private Fields read() throws IOException {
        if (!Files.exists(file)) {
            return Fields.EMPTY;
        }
        try {
            JsonNode stored = JSON.readTree(Files.readAllBytes(file));
            if (stored.path("version").asInt() != VERSION) {
                throw unreadable();
            }
            return Fields.of(stored.path("secrets"));
        } catch (JsonProcessingException damage) {
            throw unreadable(); // Without the cause, whose message quotes the file.
        }
    }

    private IOException unreadable() {
        return new IOException(file + " is damaged or from a newer Soba. Move it away, and enter your secrets again.");
    }

    private void write(Fields secrets) throws IOException {
        // The folder is closed first, so that no draft of the file is ever open to others.
        restrict(Files.createDirectories(file.resolveSibling("")), "rwx------");
        Fields stored = Fields.EMPTY.with("version", Json.of(VERSION)).with("secrets", secrets);
        AtomicFiles.write(file, JSON.writeValueAsBytes(stored.toJson()));
        restrict(file, "rw-------");
    }

    private static void restrict(Path path, String permissions) throws IOException {
        if (Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }
}

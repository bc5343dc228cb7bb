package dev.soba.target.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.sun.net.httpserver.HttpExchange;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Does the file actions of a simulated device, for {@code simulator/scratch.ts}. Nothing outside its folder is touched. */
record ScratchRoutes(Optional<Path> folder) {
    static final String PREFIX = ".soba/scratch/";

    private static final int LARGEST_FILE = 64 << 20;
    private static final byte[] NOTHING = {};

    void handle(HttpExchange exchange) throws IOException {
        String action = exchange.getRequestURI().getPath().substring(1 + PREFIX.length());
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        // The first part only says which of the device's folders is meant.
        String name = "“" + path.replaceFirst("^[^/]*/?", "") + "”";
        try {
            answer(exchange, 200, act(action, placeOf(path), exchange.getRequestBody()));
        } catch (NoSuchFileException missing) {
            answer(exchange, 404, NOTHING);
        } catch (Refusal refusal) {
            answer(exchange, 400, (name + " " + refusal.getMessage()).getBytes(UTF_8));
        } catch (InvalidPathException unusable) {
            answer(exchange, 400, (name + " cannot be the name of a file.").getBytes(UTF_8));
        } catch (IOException failure) {
            answer(exchange, 400, (name + " cannot be used. " + FileErrors.describe(failure)).getBytes(UTF_8));
        }
    }

    private Path placeOf(String path) throws IOException {
        Path root = Files.createDirectories(folder.orElseThrow(() -> new Refusal("has no place in this preview.")))
                .toRealPath();
        Path place = root.resolve(path).normalize();
        Path existing = place;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (existing == null
                || !place.startsWith(root)
                || !Files.exists(existing)
                || !existing.toRealPath().startsWith(root)) {
            throw new Refusal("is outside the scratch folder.");
        }
        return place;
    }

    private static byte[] act(String action, Path place, InputStream body) throws IOException {
        if (action.equals("list")) {
            return listing(place);
        }
        if (Files.isDirectory(place)) {
            throw new Refusal("is a folder, not a file.");
        }
        switch (action) {
            case "read" -> {
                try (InputStream file = Files.newInputStream(place)) {
                    return limited(file);
                }
            }
            case "write" -> AtomicFiles.write(place, limited(body));
            case "append" -> {
                Files.createDirectories(place.getParent());
                Files.write(place, limited(body), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
            case "delete" -> Files.delete(place);
            default -> throw new Refusal("cannot be asked to " + action + ".");
        }
        return NOTHING;
    }

    private static byte[] listing(Path directory) throws IOException {
        ArrayNode entries = JsonNodeFactory.instance.arrayNode();
        try (Stream<Path> files = Files.list(directory)) {
            files.map(Path::toFile)
                    .forEach(file -> entries.addObject()
                            .put("name", file.getName())
                            .put("isFolder", file.isDirectory())
                            .put("size", file.isDirectory() ? 0 : file.length())
                            .put("modified", file.lastModified()));
        }
        return entries.toString().getBytes(UTF_8);
    }

    private static byte[] limited(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
        if (bytes.length > LARGEST_FILE) {
            throw new Refusal("is larger than the limit of 64 MB.");
        }
        return bytes;
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String predicate) {
            super(predicate);
        }
    }
}

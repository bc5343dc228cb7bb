package dev.soba.target.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The list of what Soba wrote into a folder, which is kept in that folder.
 *
 * @param hashes the SHA-256 of each file, by its relative path
 */
record ExportRecord(Map<String, String> hashes) {
    static final String NAME = ".soba-export.json";

    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern ESCAPE = Pattern.compile("^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.");

    /** A record that is missing, damaged or newer claims no file, which is the safe side. */
    static ExportRecord in(Path folder) {
        Map<String, String> hashes = new TreeMap<>();
        try {
            JsonNode stored = JSON.readTree(Files.readAllBytes(folder.resolve(NAME)));
            if (stored.path("version").asInt() == VERSION) {
                stored.path("files").forEachEntry((path, hash) -> hashes.put(path, hash.asText()));
            }
        } catch (IOException unreadable) {
            return new ExportRecord(Map.of());
        }
        hashes.keySet().removeIf(path -> ESCAPE.matcher(path).find());
        return new ExportRecord(hashes);
    }

    /** Such an export goes on to make files of its own, as native projects and installers. */
    boolean isOfNpmProject() {
        return hashes.containsKey("package.json") && hashes.containsKey("www/index.html");
    }

    byte[] encode() throws IOException {
        ObjectNode stored = JSON.createObjectNode().put("version", VERSION);
        new TreeMap<>(hashes).forEach(stored.putObject("files")::put);
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(stored);
    }

    static String hashOf(Path file) throws IOException {
        try (DigestInputStream stream =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(stream.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

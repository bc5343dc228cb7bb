package dev.soba.backend.auth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;

/** The key that lifts all access rules. */
public final class AdminKey {
    public static final String FILE = "admin-key";

    /** Shows the key that the servers of a database share, and leaves the folder's own alone. */
    public static final String SHARED_FILE = "database-admin-key";

    private final String text;
    private final byte[] digest;

    public AdminKey(String text) {
        this.text = text;
        digest = Tokens.sha256(text);
    }

    /** The key of a data folder. It is made at first use. */
    public static AdminKey of(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            random().writeTo(file);
        }
        return new AdminKey(Files.readString(file).strip());
    }

    public static AdminKey random() {
        return new AdminKey(Tokens.random());
    }

    /** Only the user can read the file. */
    public void writeTo(Path file) throws IOException {
        Files.write(file, new byte[0]);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
        Files.writeString(file, text + "\n");
    }

    public String text() {
        return text;
    }

    /** Takes the same time for every wrong key. */
    boolean matches(String given) {
        return MessageDigest.isEqual(digest, Tokens.sha256(given));
    }
}

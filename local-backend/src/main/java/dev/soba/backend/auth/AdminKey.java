package dev.soba.backend.auth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;

/** The key that lifts all access rules. */
public final class AdminKey {
    public static final String FILE = "admin-key";

    private final String text;
    private final byte[] digest;

    public AdminKey(String text) {
        this.text = text;
        digest = Tokens.sha256(text);
    }

    /** The key of a data folder. It is made at first use, in a file that only the user can read. */
    public static AdminKey of(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            Files.write(file, new byte[0]);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
            Files.writeString(file, Tokens.random() + "\n");
        }
        return new AdminKey(Files.readString(file).strip());
    }

    public String text() {
        return text;
    }

    /** Takes the same time for every wrong key. */
    boolean matches(String given) {
        return MessageDigest.isEqual(digest, Tokens.sha256(given));
    }
}

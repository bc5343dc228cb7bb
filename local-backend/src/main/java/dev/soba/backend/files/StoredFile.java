package dev.soba.backend.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;

/** An upload's content, which never changes. */
public record StoredFile(String key, long size, Content content) {
    /** Opens the bytes. Skipping some is cheap. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** Throws {@link NoSuchFileException}, here or in reading, if the file was deleted meanwhile. */
    public InputStream open() throws IOException {
        return content.open();
    }

    public byte[] bytes() throws IOException {
        try (InputStream stream = open()) {
            return stream.readAllBytes();
        }
    }
}

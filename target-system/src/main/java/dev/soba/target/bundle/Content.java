package dev.soba.target.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of one file of a bundle. They are read only when needed, so that large assets stay on disk. */
@FunctionalInterface
public interface Content {
    InputStream open() throws IOException;

    static Content of(byte[] bytes) {
        byte[] copy = bytes.clone();
        return () -> new ByteArrayInputStream(copy);
    }

    static Content of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Content of(Path file) {
        return () -> Files.newInputStream(file);
    }

    /** JSON, laid out for people to read. */
    static Content of(JsonNode value) {
        return () -> of(new ObjectMapper()
                                .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                                        .withObjectIndenter(new DefaultIndenter("  ", "\n")))
                                .writeValueAsString(value)
                        + "\n")
                .open();
    }

    /** A file on the class path, by its absolute name. */
    static Content ofResource(String name) {
        return () -> {
            InputStream stream = Content.class.getResourceAsStream(name);
            if (stream == null) {
                throw new IOException("This installation of Soba lacks " + name + ". Build or install it again.");
            }
            return stream;
        };
    }

    /** Whether the file is to be marked as one that can be run. */
    default boolean isProgram() {
        return false;
    }

    default Content asProgram() {
        Content plain = this;
        return new Content() {
            @Override
            public InputStream open() throws IOException {
                return plain.open();
            }

            @Override
            public boolean isProgram() {
                return true;
            }
        };
    }

    default byte[] bytes() throws IOException {
        try (InputStream stream = open()) {
            return stream.readAllBytes();
        }
    }

    default String text() throws IOException {
        return new String(bytes(), UTF_8);
    }
}

package dev.soba.backend.files;

import dev.soba.backend.auth.Tokens;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Uploaded files, in one folder. Saving one takes no lock, so uploads never hold up each other or the database. */
public final class Uploads {
    public static final int LARGEST_IN_MEGABYTES = 50;

    private static final int LONGEST_NAME_IN_BYTES = 200;
    /** A stored name is a random key, then the name that the file came with. On disk it is the key alone. */
    private static final Pattern STORED_NAME = Pattern.compile("(?<key>[0-9a-f]{32})_[^/\\\\]+");

    private static final Pattern KEY = Pattern.compile("[0-9a-f]{32}");

    private final Path folder;

    public Uploads(Path folder) {
        this.folder = folder;
    }

    /** Returns the name under which the file is kept, which nobody can guess. */
    public String save(String name, InputStream content) {
        checkName(name);
        String key = Tokens.random();
        write(key, content);
        return key + "_" + name;
    }

    private static void checkName(String name) {
        if (name.isBlank() || name.matches("(?s).*[/\\\\\\p{Cntrl}].*|\\.+")) {
            throw Reason.INVALID_FILE_NAME.because("A file needs a name without slashes or control characters.");
        }
        if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_IN_BYTES) {
            throw Reason.INVALID_FILE_NAME.because(
                    "The file's name is longer than the limit of %d bytes.".formatted(LONGEST_NAME_IN_BYTES));
        }
    }

    public static void checkSize(long bytes) {
        if (bytes > (long) LARGEST_IN_MEGABYTES << 20) {
            throw Reason.TOO_LARGE.because(
                    "The file is larger than the limit of %d MB.".formatted(LARGEST_IN_MEGABYTES));
        }
    }

    private void write(String key, InputStream content) {
        Path partial = folder.resolve(key + ".part");
        try {
            Files.createDirectories(folder);
            try {
                copy(content, partial);
                Files.move(partial, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    private static void copy(InputStream content, Path target) throws IOException {
        try (OutputStream file = Files.newOutputStream(target)) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                total += read;
                checkSize(total);
                file.write(buffer, 0, read);
            }
        }
    }

    /** Where the content of a stored name is. */
    public Path find(String name) {
        Matcher parts = STORED_NAME.matcher(name);
        Path file = folder.resolve(parts.matches() ? parts.group("key") : "none");
        if (!Files.isRegularFile(file)) {
            throw Reason.NOT_FOUND.because("There is no file “%.250s”.".formatted(name));
        }
        return file;
    }

    /** The name that a stored file came with. */
    public static String originalName(String name) {
        return STORED_NAME.matcher(name).matches() ? name.substring(name.indexOf('_') + 1) : name;
    }

    public void delete(String name) {
        try {
            Files.delete(find(name));
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    /** All complete files, each named by its key. */
    public List<Path> all() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> KEY.matcher(file.getFileName().toString()).matches())
                    .toList();
        }
    }

    public boolean has(String key) {
        return KEY.matcher(key).matches() && Files.exists(folder.resolve(key));
    }

    /** Brings back a file of a backup. Files never change, so one that is still there stays. */
    public void restore(String key, InputStream content) {
        if (KEY.matcher(key).matches() && !Files.exists(folder.resolve(key))) {
            write(key, content);
        }
    }
}

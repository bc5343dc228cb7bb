package dev.soba.backend.files;

import dev.soba.backend.auth.Tokens;
import dev.soba.backend.refusal.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Uploaded files. Saving one takes no lock, so uploads never hold up each other or the records. */
public final class Uploads {
    public static final int LARGEST_IN_MEGABYTES = 50;

    private static final int LONGEST_NAME_IN_BYTES = 200;
    /** A stored name is a random key, then the name that the file came with. It is kept under the key alone. */
    private static final Pattern STORED_NAME = Pattern.compile("(?<key>[0-9a-f]{32})_[^/\\\\]+");

    static final Pattern KEY = Pattern.compile("[0-9a-f]{32}");

    private final FileStore files;

    public Uploads(FileStore files) {
        this.files = files;
    }

    /** Returns the name under which the file is kept, which nobody can guess. */
    public String save(String name, InputStream content) {
        checkName(name);
        String key = Tokens.random();
        files.put(key, content);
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

    /** The content of a stored name. */
    public StoredFile find(String name) {
        Matcher parts = STORED_NAME.matcher(name);
        return (parts.matches() ? files.find(parts.group("key")) : Optional.<StoredFile>empty())
                .orElseThrow(() -> Reason.NOT_FOUND.because("There is no file “%.250s”.".formatted(name)));
    }

    /** The name that a stored file came with. */
    public static String originalName(String name) {
        return STORED_NAME.matcher(name).matches() ? name.substring(name.indexOf('_') + 1) : name;
    }

    public void delete(String name) {
        files.delete(find(name).key());
    }

    /** All complete files, in the order of their keys. */
    public List<StoredFile> all() {
        return files.all();
    }

    /** Writes content into a file, and refuses it once it passes the limit. */
    public static void receive(InputStream content, Path target) throws IOException {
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

    public boolean has(String key) {
        return KEY.matcher(key).matches() && files.find(key).isPresent();
    }

    /** Brings back a file of a backup. Files never change, so one that is still there stays. */
    public void restore(String key, InputStream content) {
        if (KEY.matcher(key).matches() && !has(key)) {
            files.put(key, content);
        }
    }
}

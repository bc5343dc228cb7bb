package dev.soba.target.bundle;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Writes a bundle as a zip with the files at its root. The same bundle always gives the same bytes. */
final class ZipExport {
    /** The archive's comment, by which a later export knows it. */
    private static final String MARK = "Soba export, format 1";

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ZipExport() {}

    static boolean isNamedAsOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    static boolean isOne(Path file) {
        if (!isNamedAsOne(file)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return MARK.equals(zip.getComment());
        } catch (IOException notAZip) {
            return false;
        }
    }

    static void write(Bundle bundle, Path file, Transaction transaction) throws IOException {
        // A shell script also runs unmarked.
        if (bundle.files().entrySet().stream()
                .anyMatch(member ->
                        member.getValue().isProgram() && !member.getKey().endsWith(".sh"))) {
            throw new ExportException(
                    "This export has programs that would not run after unzipping. Export it as a folder.");
        }
        boolean replaces = Files.exists(file);
        if (replaces && !isOne(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
            throw new ExportException(
                    file + " was not made by an export, so it will not be replaced. Move it, or choose another name.");
        }
        Path folder = Objects.requireNonNull(file.getParent());
        transaction.createFolders(folder);
        Path draft = transaction.scratchFile(folder);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            zip.setComment(MARK);
            for (Map.Entry<String, Content> member : bundle.files().entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTimeLocal(FIXED_TIME);
                // Fonts and media are most of the bytes, and gain little from a longer search.
                zip.setLevel(member.getKey().endsWith(".js") ? Deflater.DEFAULT_COMPRESSION : Deflater.BEST_SPEED);
                zip.putNextEntry(entry);
                try (InputStream stream = member.getValue().open()) {
                    stream.transferTo(zip);
                }
            }
        }
        if (replaces) {
            transaction.remove(file, folder);
        }
        transaction.move(draft, file);
    }
}

package dev.soba.backend.backup;

import dev.soba.backend.files.StoredFile;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreFailure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Archives of the database and the uploaded files, made and restored while the backend runs. */
public final class Backups {
    private static final String DATABASE = "data.db";
    private static final String FILES = "files/";
    private static final String SUFFIX = ".zip";
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH-mm-ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Path folder;
    private final Store store;
    private final Uploads uploads;
    private final Runnable afterRestore;
    private final Clock clock;

    /** An archive in the backend's own folder. */
    public record Backup(Path file, Instant time, long bytes) {
        public String name() {
            return file.getFileName().toString();
        }
    }

    private interface ScratchWork<T> {
        T run(Path scratch) throws IOException;
    }

    public Backups(Path folder, Store store, Uploads uploads, Runnable afterRestore, Clock clock) {
        this.folder = folder;
        this.store = store;
        this.uploads = uploads;
        this.afterRestore = afterRestore;
        this.clock = clock;
    }

    public Backup create() {
        return create("");
    }

    /** The occasion, such as {@code before-restore}, becomes part of the name. */
    public synchronized Backup create(String occasion) {
        return inScratch(scratch -> {
            Path archive = scratch.resolve("archive");
            store.copyTo(scratch.resolve(DATABASE));
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(DATABASE));
                Files.copy(scratch.resolve(DATABASE), zip);
                for (StoredFile file : uploads.all()) {
                    add(zip, file);
                }
            }
            return describe(Files.move(archive, freeName(occasion), StandardCopyOption.ATOMIC_MOVE));
        });
    }

    private Path freeName(String occasion) {
        return Stream.iterate(clock.instant(), time -> time.plusMillis(1))
                .map(time -> folder.resolve(STAMP.format(time) + (occasion.isEmpty() ? "" : "-" + occasion) + SUFFIX))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private static void add(ZipOutputStream zip, StoredFile file) throws IOException {
        try {
            byte[] content = file.bytes();
            zip.putNextEntry(new ZipEntry(FILES + file.key()));
            zip.write(content);
        } catch (NoSuchFileException deletedMeanwhile) {
            // The database was copied first, so no backup lacks a file that still existed.
        }
    }

    /** Newest first. */
    public List<Backup> list() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Backup> backups = new ArrayList<>();
            for (Path file :
                    files.filter(one -> one.toString().endsWith(SUFFIX)).toList()) {
                backups.add(describe(file));
            }
            backups.sort(Comparator.comparing(Backup::time)
                    .thenComparing(Backup::name)
                    .reversed());
            return backups;
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    public Backup named(String name) {
        return list().stream()
                .filter(backup -> backup.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Reason.NOT_FOUND.because("There is no backup “%s”.".formatted(name)));
    }

    private static Backup describe(Path file) throws IOException {
        return new Backup(file, Files.getLastModifiedTime(file).toInstant(), Files.size(file));
    }

    /** Replaces all tables with those of an archive, and returns a backup of what was there. */
    public synchronized Backup restore(Path archive) {
        return inScratch(scratch -> {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                ZipEntry database = zip.getEntry(DATABASE);
                if (database == null || database.getSize() == 0) {
                    throw Reason.INVALID_REQUEST.because("It holds no database.");
                }
                Files.copy(zip.getInputStream(database), scratch.resolve(DATABASE));
                Backup before = create("before-restore");
                for (ZipEntry entry : zip.stream()
                        .filter(one -> one.getName().startsWith(FILES))
                        .toList()) {
                    uploads.restore(entry.getName().substring(FILES.length()), zip.getInputStream(entry));
                }
                store.restoreFrom(scratch.resolve(DATABASE));
                afterRestore.run();
                return before;
            } catch (ZipException | NoSuchFileException damage) {
                throw Reason.INVALID_REQUEST
                        .because("It is not a readable zip file.")
                        .at(notRestored(archive));
            } catch (RefusedException refusal) {
                throw refusal.at(notRestored(archive));
            }
        });
    }

    private static String notRestored(Path archive) {
        return "“%s” was not restored".formatted(archive.getFileName());
    }

    public void delete(Backup backup) {
        try {
            Files.deleteIfExists(backup.file());
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    private <T> T inScratch(ScratchWork<T> work) {
        try {
            Path scratch = Files.createTempDirectory(Files.createDirectories(folder), "work");
            try {
                return work.run(scratch);
            } finally {
                try (Stream<Path> files = Files.list(scratch)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
                Files.delete(scratch);
            }
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }
}

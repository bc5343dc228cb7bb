package dev.soba.core.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The copies of one project file that are kept outside its folder. */
final class Backups {
    private static final int EARLIER_VERSIONS_KEPT = 10;
    private static final String EARLIER = "earlier-";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSSSSS").withZone(ZoneOffset.UTC);

    private final Path folder;
    private final Path latest;

    Backups(Path folder) {
        this.folder = folder;
        this.latest = folder.resolve("latest.json");
    }

    Optional<Path> latest() {
        return Optional.of(latest).filter(Files::isRegularFile);
    }

    /** Keeps what is about to be saved, and what it replaces unless that was the last save. */
    void keep(Optional<byte[]> replaced, byte[] saved) throws IOException {
        boolean replacesLastSave = replaced.isPresent()
                && latest().isPresent()
                && Arrays.equals(replaced.get(), Files.readAllBytes(latest));
        if (replaced.isPresent() && !replacesLastSave) {
            keepEarlier(replaced.get());
        }
        AtomicFiles.write(latest, saved);
    }

    private void keepEarlier(byte[] content) throws IOException {
        Path copy = folder.resolve(EARLIER + STAMP.format(Instant.now()) + ".json");
        AtomicFiles.write(copy, content);
        for (Path old : surplus()) {
            Files.deleteIfExists(old);
        }
    }

    private List<Path> surplus() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(EARLIER))
                    .sorted(Comparator.reverseOrder())
                    .skip(EARLIER_VERSIONS_KEPT)
                    .toList();
        }
    }
}

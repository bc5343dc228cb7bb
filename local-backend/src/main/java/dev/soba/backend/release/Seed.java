package dev.soba.backend.release;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.postgres.DatabaseCopy;
import dev.soba.backend.query.Filter;
import dev.soba.backend.records.Caller;
import dev.soba.backend.schema.SystemTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a new database the records that came with an export. */
final class Seed {
    private Seed() {}

    /** Says whether it did. A database that is in use is left alone. */
    static boolean plant(Path backup, Path folder, Optional<String> database) throws IOException {
        if (database.isEmpty()) {
            return restoreIfNew(backup, folder);
        }
        Path scratch = Files.createTempDirectory("soba-seed");
        try {
            return restoreIfNew(backup, scratch)
                    && DatabaseCopy.seed(scratch, database.get()).isPresent();
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static boolean restoreIfNew(Path backup, Path folder) throws IOException {
        try (BackendData data = BackendData.open(folder)) {
            boolean isNew = data.tables().all().stream()
                    .allMatch(table -> SystemTables.isVisible(table.name())
                            && data.records().count(Caller.ADMIN, table.name(), Filter.EVERYTHING) == 0);
            if (isNew) {
                data.backups().delete(data.backups().restore(backup));
            }
            return isNew;
        }
    }
}

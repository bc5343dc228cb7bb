package dev.soba.backend.release;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.records.Caller;
import dev.soba.backend.schema.SystemTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Gives a new database the records that came with an export. */
final class Seed {
    private Seed() {}

    /** Says whether it did. A database that has ever had a table of the app, or a user, is left alone. */
    static boolean plant(Path backup, Path folder, Optional<String> database) throws IOException {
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

package dev.soba.app.cli;

import dev.soba.backend.postgres.DatabaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "copy",
        description = {
            "Copy a backend into a PostgreSQL database that has no records, and verify the copy.",
            "Takes the records, users, files, history and settings, all or nothing."
        })
final class DataCopyCommand extends ConsoleCommand {
    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            required = true,
            description = "The backend's data folder. The backend must be stopped.")
    private Path folder = Path.of("");

    @Option(
            names = "--database",
            paramLabel = "URL",
            defaultValue = "${env:SOBA_DATABASE_URL}",
            description = "Such as postgresql://user:password@host/database. The default is $$SOBA_DATABASE_URL.")
    private @Nullable String database;

    @Override
    public Integer call() throws IOException {
        if (database == null || database.isBlank()) {
            throw wrongUsage("Name the database with --database, or in $SOBA_DATABASE_URL.");
        }
        DatabaseCopy.Report report = DatabaseCopy.copy(folder, database);
        results()
                .printf(
                        "Copied and verified. Tables: %d, records: %d, files: %d, runs: %d.%n",
                        report.tables(), report.records(), report.files(), report.runs());
        return DONE;
    }
}

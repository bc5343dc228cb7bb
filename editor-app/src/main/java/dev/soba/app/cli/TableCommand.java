package dev.soba.app.cli;

import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** A command that works on one table of a backend that is not running. */
abstract class TableCommand extends ConsoleCommand {
    @Option(names = "--table", paramLabel = "NAME", required = true, description = "The table.")
    String table = "";

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            required = true,
            description = "The backend's data folder. The backend must be stopped.")
    Path folder = Path.of("");

    @Override
    public final Integer call() throws IOException {
        try {
            run();
            return DONE;
        } catch (RefusedException | StoreFailure refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }

    abstract void run() throws IOException;
}

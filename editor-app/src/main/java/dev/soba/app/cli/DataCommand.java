package dev.soba.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "data",
        description = "Import and export the records of a table, or copy a backend to PostgreSQL.",
        subcommands = {DataImportCommand.class, DataExportCommand.class, DataCopyCommand.class})
final class DataCommand extends ConsoleCommand {
    @Override
    public Integer call() {
        throw wrongUsage("Say what to do: “soba data import”, “soba data export” or “soba data copy”.");
    }
}

package dev.soba.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "data",
        description = "Import and export the records of a table.",
        subcommands = {DataImportCommand.class, DataExportCommand.class})
final class DataCommand extends ConsoleCommand {
    @Override
    public Integer call() {
        throw wrongUsage("Say what to do: “soba data import” or “soba data export”.");
    }
}

package dev.soba.app.cli;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Table;
import dev.soba.backend.transfer.RecordExport;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Print all records of a table.")
final class DataExportCommand extends TableCommand {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Choices.RecordFormats.class,
            completionCandidates = Choices.RecordFormats.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is csv.")
    private RecordExport.Format format = RecordExport.Format.CSV;

    @Override
    void run() throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException("There is no data folder at %s.".formatted(folder));
        }
        try (BackendData data = BackendData.open(folder)) {
            List<String> names = data.tables().all().stream().map(Table::name).toList();
            if (!names.contains(table)) {
                throw new IOException("There is no table “%s”.%s".formatted(table, Spelling.hint(table, names)));
            }
            new RecordExport(data, table, Query.where(Filter.EVERYTHING))
                    .write(format, new BufferedWriter(results()), count -> {});
        }
        if (results().checkError()) {
            throw new IOException("The export could not be written in full.");
        }
    }
}

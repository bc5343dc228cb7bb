package dev.soba.app.cli;

import dev.soba.app.database.Parts;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.importing.ImportFile;
import dev.soba.backend.importing.ImportOptions;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.importing.Importer;
import dev.soba.backend.importing.Progress;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import dev.soba.backend.store.Workload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Add the rows of a CSV or JSON file to a table, all or none.",
            "The table and its fields are created as needed."
        })
final class DataImportCommand extends TableCommand {
    @Parameters(paramLabel = "FILE", description = "A CSV or JSON file.")
    private Path file = Path.of("");

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            converter = Choices.DateOrders.class,
            description = "How to read 03/04/2026: dmy or mdy.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            converter = Choices.DecimalMarks.class,
            description = "What stands before a fraction: point or comma.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, such as Europe/Berlin. The default is UTC.")
    private String zone = "UTC";

    @Option(
            names = "--text",
            paramLabel = "COLUMN",
            description = "A new field that is text, whatever it looks like. May be repeated.")
    private List<String> textColumns = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
    private @Nullable String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "The separator, or “tab”, if the file does not show it.")
    private @Nullable String separator;

    @Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The row with the columns' names, or 0 if there is none.")
    private @Nullable Integer headerRow;

    @Override
    void run() throws IOException {
        ImportOptions options = options();
        Conventions conventions =
                new Conventions(Optional.ofNullable(decimalMark), Optional.ofNullable(dateOrder), zone());

        try {
            ImportFile read = ImportFile.read(file, options, Progress.UNHEARD);

            try (BackendData data = BackendData.open(folder, Workload.BULK)) {
                ImportPlan plan = withTextColumns(ImportPlan.propose(
                        read,
                        data.store()
                                .read(snapshot -> snapshot.schema().table(table))
                                .orElseGet(() -> Table.named(table)),
                        conventions));
                if (!plan.questions().isEmpty()) {
                    throw Reason.INVALID_VALUE.because(plan.questions().stream()
                            .map(DataImportCommand::advice)
                            .collect(Collectors.joining(" ")));
                }
                Importer.run(data, plan, Progress.UNHEARD);
                plan.remarks().forEach(messages()::println);
                results().printf("Imported %s into “%s”.%n", Parts.counted(read.rowCount(), "record"), table);
            }
        } catch (RefusedException refusal) {
            throw refusal.at("Nothing was imported from " + file);
        }
    }

    private ImportPlan withTextColumns(ImportPlan proposed) {
        ImportPlan plan = proposed;
        List<String> headers = plan.file().headers();
        for (String header : textColumns) {
            int column = headers.indexOf(header);
            if (column < 0) {
                throw wrongUsage("The file has no column “%s”.%s".formatted(header, Spelling.hint(header, headers)));
            }
            plan = plan.with(
                    column,
                    plan.fields()
                            .get(column)
                            .map(field -> proposed.isNew(field) ? Column.of(field.name(), ColumnType.STRING) : field));
        }
        return plan;
    }

    private static String advice(ImportPlan.Question question) {
        String remedy = question.about() == ColumnType.DATE
                ? "is ambiguous, as the day or the month may come first. Add --date-order dmy or --date-order mdy."
                : "is ambiguous, as its mark may be a decimal or a thousands separator. Add --decimal point or --decimal comma.";
        return "Row %d, column “%s”: “%s” %s".formatted(question.row(), question.header(), question.cell(), remedy);
    }

    private ImportOptions options() {
        Optional<String> mark = Optional.ofNullable(separator)
                .map(given -> given.equalsIgnoreCase("tab") || given.equals("\\t") ? "\t" : given);
        if (mark.filter(given -> !given.matches("[^\"#\r\n]")).isPresent()) {
            throw wrongUsage("The separator must be one character other than a quote or “#”, or “tab”.");
        }
        if (headerRow != null && (headerRow < 0 || headerRow > ImportOptions.LAST_HEADER_ROW)) {
            throw wrongUsage("The header row must be a number from 0 to " + ImportOptions.LAST_HEADER_ROW + ".");
        }
        try {
            return new ImportOptions(
                    Optional.ofNullable(encoding).map(Charset::forName),
                    mark.map(given -> given.charAt(0)),
                    Optional.ofNullable(headerRow));
        } catch (IllegalArgumentException unknown) {
            throw wrongUsage(
                    "“%s” is not an encoding. Use a name such as windows-1250 or Shift_JIS.".formatted(encoding));
        }
    }

    private ZoneId zone() {
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException unknown) {
            throw wrongUsage("“%s” is not a time zone. Use a name such as Europe/Berlin.".formatted(zone));
        }
    }
}

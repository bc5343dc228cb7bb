package dev.soba.backend.transfer;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.importing.ImportFile;
import dev.soba.backend.importing.ImportOptions;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.importing.Importer;
import dev.soba.backend.importing.Progress;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Table;
import dev.soba.backend.spelling.Conventions;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordExportTest {
    @TempDir
    Path folder;

    private static String export(BackendData data, String table, Query query, RecordExport.Format format)
            throws IOException {
        StringWriter out = new StringWriter();
        new RecordExport(data, table, query).write(format, out, count -> {});
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void importingAnExportGivesTheSameRecords(int seed) throws IOException {
        try (BackendData data = BackendData.open(folder.resolve("data"))) {
            AwkwardData.fill(data, new Random(seed));
            for (RecordExport.Format format : RecordExport.Format.values()) {
                Path file = Files.writeString(
                        folder.resolve("export"),
                        export(data, AwkwardData.TABLE, Query.where(Filter.EVERYTHING), format));
                for (Table table : List.of(
                        Table.named("New " + format), data.tables().create(AwkwardData.shape("Same " + format)))) {
                    Importer.run(
                            data,
                            ImportPlan.propose(
                                    ImportFile.read(file, ImportOptions.AUTOMATIC, Progress.UNHEARD),
                                    table,
                                    Conventions.UNSETTLED),
                            Progress.UNHEARD);
                    assertThat(AwkwardData.records(data, table.name()))
                            .as(table.name())
                            .containsExactlyElementsOf(AwkwardData.records(data, AwkwardData.TABLE));
                }
            }
        }
    }

    @Test
    void writesTheWholeFilteredResultForExcel() throws IOException {
        try (BackendData data = BackendData.open(folder)) {
            for (String values :
                    List.of("{text: '=SUM(A1)', size: -1.5}", "{text: 'Zoë', size: 2}", "{text: 'hidden', size: 9}")) {
                data.records().apply(Caller.ADMIN, Write.create("Notes", object(values)), View.PLAIN);
            }
            Query page = Query.where(new Filter.Comparison("size", Operator.LESS_THAN, json("5")))
                    .sortedBy("-size")
                    .page(1, 0);
            assertThat(export(data, "Notes", page, RecordExport.Format.CSV_SEMICOLON)
                            .replaceAll("\"\\w{10}\";[^;]+;[^;]+;", ""))
                    .isEqualTo("\uFEFFobjectId;createdAt;updatedAt;text;size\r\n\"Zoë\";2\r\n\"'=SUM(A1)\";-1,5\r\n");
        }
    }
}

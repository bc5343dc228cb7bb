package dev.soba.app.properties.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.nodes.data.StaticRows;
import dev.soba.core.storage.TextFiles;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
    @Test
    void csvCellsMayHoldAnything() throws Exception {
        String awkward = "a, \"b\"\nc";
        DataTable table = DataTable.of(false, StaticRows.parse("name;age\nAda;36", false))
                .withRow()
                .withCell(1, "name", awkward, true);

        assertThat(StaticRows.parse(table.toText(), false).findValuesAsText("name"))
                .containsExactly("Ada", awkward);
    }

    @Test
    void jsonColumnsKeepTheirTypes() throws Exception {
        DataTable table = DataTable.of(true, StaticRows.parse("[{\"code\":\"1\",\"count\":1,\"tags\":[1]}]", true))
                .withCell(0, "code", "22", true)
                .withCell(0, "count", "22", false)
                .renameColumn("tags", "marks");

        assertThat(table.columns()).filteredOn(table::holdsText).containsExactly("code");
        assertThat(table.toText()).isEqualTo("[\n  {\"code\":\"22\",\"count\":22,\"marks\":[1]}\n]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void anImportReadsWhatSpreadsheetsSave(String encoding, @TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("towns.csv"), "town\r\nMalmö\r\n".getBytes(Charset.forName(encoding)));

        assertThat(TextFiles.read(file)).isEqualTo("town\nMalmö\n");
    }
}

package dev.soba.backend.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @Test
    void aRefusedRenameChangesNothing(@TempDir Path folder) throws IOException {
        try (BackendData data = BackendData.open(folder)) {
            Tables tables = data.tables();
            tables.create(Table.named("Notes", Column.of("title", ColumnType.STRING)));
            tables.create(Table.named("Tags"));
            List<Table> before = tables.all();

            assertThatThrownBy(() -> tables.rename("Notes", "tags")).hasMessageContaining("only in case");
            assertThatThrownBy(() -> tables.rename("Notes", "_Notes")).hasMessageContaining("cannot name a table");
            assertThatThrownBy(() -> tables.rename("Gone", "Here")).hasMessageContaining("no table “Gone”");
            assertThatThrownBy(() -> tables.rename(SystemTables.USER, "People")).hasMessageContaining("keeps its name");
            assertThatThrownBy(() -> tables.changeColumn("Notes", "title", Column.of("heading", ColumnType.NUMBER)))
                    .hasMessageContaining("which holds text");
            assertThat(tables.all()).isEqualTo(before);
        }
    }
}

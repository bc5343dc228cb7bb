package dev.soba.backend.schema;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private static Table notes(String owner, String secret) {
        return SchemaJson.read(json("""
                {name: 'Notes',
                 columns: [{name: '%1$s', type: 'Pointer', targetClass: '_User'}, {name: '%2$s', type: 'String'}],
                 indexes: [{name: 'both', fields: ['%1$s', '%2$s']}],
                 rules: {update: {pointerFields: ['%1$s']}, protectedFields: {'*': ['%2$s'], 'userField:%1$s': []}}}""".formatted(owner, secret)));
    }

    private final Table notes = notes("author", "draft");

    @Test
    void indexesAndRulesFollowARenamedField() {
        assertThat(notes.withColumnRenamed("author", "owner").withColumnRenamed("draft", "Draft"))
                .isEqualTo(notes("owner", "Draft"));
    }

    @Test
    void aRemovedFieldLeavesNoMention() {
        Table without = notes.withoutColumn("draft");

        assertThat(SchemaJson.write(without).toString()).doesNotContain("draft");
        assertThat(without.rules().orElseThrow().protectedFields()).containsOnlyKeys("*", "userField:author");
    }

    @Test
    void refusesWhatWouldBreakTheTable() {
        Table users = SystemTables.VISIBLE.get(0);

        assertThatThrownBy(() -> notes.withColumnRenamed("draft", "Author")).hasMessageContaining("only in case");
        assertThatThrownBy(() -> notes.withColumnRenamed("createdAt", "born")).hasMessageContaining("needs the field");
        assertThatThrownBy(() -> users.withColumnRenamed("email", "mail")).hasMessageContaining("needs the field");
        assertThatThrownBy(() -> users.withNew(Column.of("password", ColumnType.STRING)))
                .hasMessageContaining("cannot name a field");
        assertThatThrownBy(() -> notes.withNew(Column.of("draft", ColumnType.STRING)))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> notes.withColumnReplaced(Column.of("author", ColumnType.STRING)))
                .hasMessageContaining("access rules");
        assertThatThrownBy(() -> notes.withIndexOn(List.of("author", "draft"), false))
                .hasMessageContaining("already");
    }

    @Test
    void aNewIndexNeverTakesThePlaceOfAnother() {
        Table indexed = notes.withIndexOn(List.of("draft"), false).withIndexOn(List.of("draft"), true);

        assertThat(indexed.indexes()).map(Index::name).containsExactly("both", "draft", "draft_2");
    }
}

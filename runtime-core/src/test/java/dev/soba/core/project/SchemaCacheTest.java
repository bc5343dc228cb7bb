package dev.soba.core.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.edit.History;
import dev.soba.core.edit.ReplaceProject;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchemaCacheTest {
    private static SchemaCache schema(String... fields) {
        Fields tables = Fields.EMPTY;
        for (String field : fields) {
            tables = tables.withAt(List.of((field + ".type").split("\\.", -1)), Json.of("String"));
        }
        return new SchemaCache(tables);
    }

    @Test
    void onlyWhatWasSeenToVanishIsDropped() {
        SchemaCache cached = schema("Came.title", "Task.came", "Task.gone", "Gone.title");

        assertThat(cached.following(SchemaCache.EMPTY, SchemaCache.EMPTY)).isEqualTo(cached);
        assertThat(cached.following(schema("Task.gone", "Gone.title"), schema("Task.added", "_User.email")))
                .isEqualTo(schema("Came.title", "Task.came", "Task.added", "_User.email"));
    }

    @Test
    void itIsStoredInNoodlsForm() {
        Project blank = Project.named("Blank");
        Project stored = schema("Task.title", "_User.email").storeIn(blank);

        assertThat(stored.metadata().toString().replace('"', '\''))
                .isEqualTo(
                        "{'dbCollections':[{'name':'Task','schema':{'properties':{'title':{'type':'String'}}}}],"
                                + "'systemCollections':[{'name':'_User','schema':{'properties':{'email':{'type':'String'}}}}]}");
        assertThat(SchemaCache.of(stored).storeIn(stored)).isEqualTo(stored);
        assertThat(SchemaCache.EMPTY.storeIn(blank)).isEqualTo(blank);
    }

    @Test
    void anAmendmentIsNoStepAndOutlastsUndoAndRedo() {
        SchemaCache schema = schema("Task.title");
        History history = History.of(Project.named("One"))
                .apply(new ReplaceProject("Two", Project.named("Two")))
                .apply(new ReplaceProject("Three", Project.named("Three")))
                .undo()
                .amend(schema::storeIn);

        assertThat(history.undo().present()).isEqualTo(schema.storeIn(Project.named("One")));
        assertThat(history.redo().present()).isEqualTo(schema.storeIn(Project.named("Three")));
    }
}

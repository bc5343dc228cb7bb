package dev.soba.app.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.ui.Background;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessViewModelTest {
    private static final String NOTES = "Notes";

    private final Semaphore saved = new Semaphore(0);
    private BackendData data;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        data = BackendData.open(folder);
        data.tables().create(Table.named(NOTES, Column.of("author", ColumnType.POINTER, SystemTables.USER)));
    }

    @AfterEach
    void close() {
        data.close();
    }

    private AccessViewModel modelOf(String table) {
        return new AccessViewModel(data, table, new Background(Runnable::run, Runnable::run), saved::release);
    }

    private Optional<Rules> after(Runnable change, String table) throws InterruptedException {
        change.run();
        assertThat(saved.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        return data.tables().get(table).rules();
    }

    private List<String> whoMayListAfter(Runnable change) throws InterruptedException {
        return Audience.of(after(change, NOTES).orElseThrow().grant(Action.FIND)).stream()
                .map(Audience::words)
                .toList();
    }

    @Test
    void theWordsNameJustThoseWhoMay() throws InterruptedException {
        AccessViewModel model = modelOf(NOTES);

        assertThat(whoMayListAfter(() -> model.allow(Action.FIND, Audience.role("staff"))))
                .containsExactly("Members of “staff”");
        assertThat(whoMayListAfter(() -> model.allow(Action.FIND, Audience.owner("author"))))
                .containsExactly("Members of “staff”", "The user in “author”");
        assertThat(whoMayListAfter(() -> model.allow(Action.FIND, Audience.LOGGED_IN)))
                .containsExactly("Anyone who is logged in");
        assertThat(whoMayListAfter(() -> model.disallow(Action.FIND, Audience.LOGGED_IN)))
                .isEmpty();
        assertThat(whoMayListAfter(model::undo)).containsExactly("Anyone who is logged in");
    }

    @Test
    void removingTheOwnerDoesNotLetInAllWhoAreLoggedIn() throws InterruptedException {
        Rules.Grant both = new Rules.Grant(List.of(Rules.LOGGED_IN), List.of("author"));
        data.tables().change(NOTES, table -> table.with(Rules.CLOSED.with(Action.FIND, both)));

        assertThat(whoMayListAfter(() -> modelOf(NOTES).disallow(Action.FIND, Audience.owner("author"))))
                .isEmpty();
    }

    @Test
    void theFirstHiddenFieldsOfUsersKeepTheirAddressesHidden() throws InterruptedException {
        Optional<Rules> rules = after(
                () -> modelOf(SystemTables.USER).hide(Audience.role("guests"), List.of("username")), SystemTables.USER);

        assertThat(rules.orElseThrow().protectedFields()).containsEntry(Rules.EVERYONE, List.of(SystemTables.EMAIL));
    }

    @Test
    void everyPresetCanBeUsedAndTakenBack() throws InterruptedException {
        AccessViewModel model = modelOf(NOTES);
        Set<Rules> results = new HashSet<>();

        for (AccessViewModel.Preset preset :
                AccessViewModel.presetsFor(data.tables().get(NOTES))) {
            results.add(after(() -> model.use(preset), NOTES).orElseThrow());
            assertThat(after(model::undo, NOTES)).isEmpty();
        }

        assertThat(results).hasSize(6);
    }
}

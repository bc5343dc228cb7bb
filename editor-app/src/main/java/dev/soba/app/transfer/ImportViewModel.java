package dev.soba.app.transfer;

import dev.soba.app.ui.Background;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.importing.ImportFile;
import dev.soba.backend.importing.ImportOptions;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.importing.Importer;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.spelling.Conventions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** An import from the choice of its file to its end. */
final class ImportViewModel {
    private final BackendData data;
    private final Job job;
    private final StringProperty tableName;
    private final ObjectProperty<Optional<ImportPlan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Path>> path = new SimpleObjectProperty<>(Optional.empty());
    private ImportOptions options = ImportOptions.AUTOMATIC;
    private Optional<ImportFile> file = Optional.empty();
    private List<Table> tables = List.of();
    private Conventions answers = Conventions.UNSETTLED;
    private String suggestedName = "";

    ImportViewModel(BackendData data, Optional<String> table, Background background) {
        this.data = data;
        job = new Job(background);
        tableName = new SimpleStringProperty(table.orElse(""));
        tableName.subscribe((before, now) -> propose());
    }

    Job job() {
        return job;
    }

    StringProperty tableName() {
        return tableName;
    }

    ObservableValue<Optional<ImportPlan>> plan() {
        return plan;
    }

    ObservableValue<Optional<Path>> path() {
        return path;
    }

    ImportOptions options() {
        return options;
    }

    List<String> tableNames() {
        return tables.stream()
                .map(Table::name)
                .filter(name -> !name.equals(SystemTables.SESSION))
                .toList();
    }

    void choose(Path chosen) {
        answers = Conventions.UNSETTLED;
        path.set(Optional.of(chosen));
        readWith(ImportOptions.AUTOMATIC);
    }

    void readWith(ImportOptions changed) {
        options = changed;
        file = Optional.empty();
        plan.set(Optional.empty());
        Path chosen = path.get().orElseThrow();
        job.start(
                "Reading the file…",
                progress -> Map.entry(
                        ImportFile.read(chosen, changed, progress),
                        data.tables().all()),
                read -> {
                    if (options.equals(changed) && path.get().equals(Optional.of(chosen))) {
                        file = Optional.of(read.getKey());
                        tables = read.getValue();
                        if (tableName.get().equals(suggestedName)) {
                            suggestedName = ImportPlan.tableNameFor(chosen, tableNames());
                            tableName.set(suggestedName);
                        }
                        propose();
                    }
                });
    }

    private void propose() {
        String name = tableName.get();
        try {
            Table table = tables.stream()
                    .filter(known -> known.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> {
                        Names.checkNewTable(name, tableNames());
                        return Table.named(name);
                    });
            plan.set(file.map(read -> ImportPlan.propose(read, table, answers)));
            job.fail("");
        } catch (RefusedException refusal) {
            plan.set(Optional.empty());
            job.fail(String.valueOf(refusal.getMessage()));
        }
    }

    void answer(UnaryOperator<Conventions> change) {
        answers = change.apply(answers);
        change(present -> present.with(answers));
    }

    void send(int column, Optional<Column> field) {
        change(present -> present.with(column, field));
    }

    private void change(UnaryOperator<ImportPlan> change) {
        job.fail("");
        plan.set(plan.get().map(change));
    }

    boolean canImport() {
        return job.activity().getValue().isEmpty()
                && plan.get()
                        .filter(ready -> ready.questions().isEmpty()
                                && ready.fields().stream().anyMatch(Optional::isPresent))
                        .isPresent();
    }

    void run(Consumer<String> onImported) {
        ImportPlan ready = plan.get().orElseThrow();
        job.start(
                "Importing…",
                progress -> {
                    try {
                        Importer.run(data, ready, progress);
                    } catch (RefusedException refusal) {
                        throw refusal.at("Nothing was imported");
                    }
                    return ready.table().name();
                },
                onImported);
    }
}

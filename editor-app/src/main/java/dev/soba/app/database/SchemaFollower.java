package dev.soba.app.database;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Keeps the project's schema cache level with the running backend, outside of undo. */
final class SchemaFollower {
    private final EditorSession session;
    private final Consumer<Runnable> withoutSaving;
    private final ObjectProperty<SchemaCache> missing = new SimpleObjectProperty<>(SchemaCache.EMPTY);
    private final Executor ui;
    private Subscription subscription = Subscription.EMPTY;
    private @Nullable SchemaCache seen;
    private final ObjectProperty<List<JsonNode>> behind = new SimpleObjectProperty<>(List.of());
    private Optional<TableDefinitions> defined = Optional.empty();
    private boolean keepsDefinitions;

    SchemaFollower(EditorSession session, Consumer<Runnable> withoutSaving, Executor ui) {
        this.ui = ui;
        this.session = session;
        this.withoutSaving = withoutSaving;
    }

    /** The tables that the project knows and the backend lacks. */
    ObservableValue<SchemaCache> missingProperty() {
        return missing;
    }

    /** The definitions in the project that the backend does not have yet. */
    ObservableValue<List<JsonNode>> behindProperty() {
        return behind;
    }

    void keepDefinitions(boolean keeps) {
        keepsDefinitions = keeps;
        defined.ifPresent(now -> define(Optional.empty(), now));
    }

    void follow(Optional<ContentsViewModel> backend) {
        subscription.unsubscribe();
        defined = Optional.empty();
        behind.set(List.of());
        seen = null;
        missing.set(SchemaCache.EMPTY);
        subscription = backend.map(this::subscribeTo).orElse(Subscription.EMPTY);
    }

    void forgetMissing() {
        List<String> names = List.copyOf(missing.get().names());
        session.amend(project -> TableDefinitions.of(project)
                .without(names)
                .storeIn(SchemaCache.of(project).without(names).storeIn(project)));
        missing.set(SchemaCache.EMPTY);
    }

    private Subscription subscribeTo(ContentsViewModel backend) {
        // A project that is loaded from disk again brings its own cache, which is mended once that change is through.
        return backend.schemaProperty()
                .subscribe(look -> look.ifPresent(this::take))
                .and(session.projectProperty()
                        .map(SchemaCache::of)
                        .subscribe((before, after) -> ui.execute(this::catchUp)))
                .and(backend.tablesProperty().subscribe(tables -> {
                    if (!tables.isEmpty()) {
                        define(
                                defined,
                                TableDefinitions.of(tables.stream()
                                        .map(ContentsViewModel.TableSummary::table)
                                        .toList()));
                    }
                }))
                .and(session.projectProperty()
                        .map(TableDefinitions::of)
                        .subscribe((before, stored) ->
                                behind.set(defined.map(stored::notIn).orElse(List.of()))));
    }

    private void define(Optional<TableDefinitions> before, TableDefinitions now) {
        defined = Optional.of(now);
        if (keepsDefinitions && !before.equals(defined)) {
            Runnable update = () -> session.amend(project ->
                    TableDefinitions.of(project).following(before, now).storeIn(project));
            if (before.isEmpty()) {
                withoutSaving.accept(update);
            } else {
                update.run();
            }
        }
        behind.set(TableDefinitions.of(session.project()).notIn(now));
    }

    private void catchUp() {
        if (seen != null) {
            take(seen);
        }
    }

    private void take(SchemaCache now) {
        SchemaCache before = Objects.requireNonNullElse(seen, now);
        seen = now;
        Runnable update = () -> session.amend(
                project -> SchemaCache.of(project).following(before, now).storeIn(project));
        if (before.equals(now)) {
            withoutSaving.accept(update); // Only catching up, and merely opening a project must not change its file.
        } else {
            update.run();
        }
        SchemaCache cached = SchemaCache.of(session.project());
        missing.set(cached.without(cached.names().stream()
                .filter(name -> name.startsWith("_") || now.names().contains(name))
                .toList()));
    }
}

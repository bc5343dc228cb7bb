package dev.soba.app.database;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.backend.Backend;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.mail.Outbox;
import dev.soba.backend.query.Filter;
import dev.soba.backend.records.Caller;
import dev.soba.backend.registry.RunningBackends;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.core.json.Fields;
import dev.soba.core.project.SchemaCache;
import java.net.URI;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What a running backend holds. It follows the backend's changes until it is closed. */
public final class ContentsViewModel implements AutoCloseable {
    /** Changes that come within this time cause one look at the backend. */
    private static final long GATHER_MILLIS = 100;

    private final String id;
    private final Backend backend;
    private final RunningBackends running;
    private final Background background;
    private final ObjectProperty<Optional<SchemaCache>> schema = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<TableSummary>> tables = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Outbox.Entry>> mails = new SimpleObjectProperty<>(List.of());
    private final StringProperty trouble = new SimpleStringProperty("");
    private final AtomicBoolean lookIsDue = new AtomicBoolean();
    private final LatestOnly<Look> looks;
    private final ChangeFeed feed;
    private boolean closed;

    public record TableSummary(Table table, long records) {
        public String name() {
            return table.name();
        }

        public Ikon icon() {
            return table.name().equals(SystemTables.ROLE) ? Feather.SHIELD : isSystem() ? Feather.USERS : Feather.GRID;
        }

        public boolean isSystem() {
            return name().startsWith("_");
        }
    }

    private record Look(SchemaCache schema, List<TableSummary> tables, List<Outbox.Entry> mails) {}

    ContentsViewModel(String id, Backend backend, RunningBackends running, Background background) {
        this.id = id;
        this.backend = backend;
        this.running = running;
        this.background = background;
        looks = new LatestOnly<>(background, () -> Errands.explained(this::look), this::show, trouble::set);
        feed = ChangeFeed.open(
                backend.address(),
                backend.adminKey(),
                List.of(ChangeFeed.RECORDS, ChangeFeed.SCHEMA, ChangeFeed.OUTBOX),
                new ChangeFeed.Listener() {
                    @Override
                    public void changed(String event, JsonNode data) {
                        refreshSoon();
                    }

                    @Override
                    public void subscribed() {
                        refreshSoon();
                    }
                });
        refresh();
    }

    public Backend backend() {
        return backend;
    }

    URI address() {
        return backend.address();
    }

    String adminKey() {
        return backend.adminKey();
    }

    /** Empty until the first look. */
    ObservableValue<Optional<SchemaCache>> schemaProperty() {
        return schema;
    }

    public ObservableValue<List<TableSummary>> tablesProperty() {
        return tables;
    }

    ObservableValue<List<Outbox.Entry>> mailsProperty() {
        return mails;
    }

    /** Why the backend could not be read; empty if it could. */
    public ObservableValue<String> troubleProperty() {
        return trouble;
    }

    SettingsViewModel settings() {
        return new SettingsViewModel(id, backend, running, new Errands(background));
    }

    BackupsViewModel backups() {
        return new BackupsViewModel(backend.data().backups(), new Errands(background), this::refresh);
    }

    void clearOutbox() {
        change(() -> backend.data().outbox().clear(), trouble::set);
    }

    /** Makes all of these tables, or none. A whole definition also adds to a table that exists, and drops nothing. */
    void create(SchemaCache wanted, List<JsonNode> definitions, Consumer<String> onRefusal) {
        Map<String, UnaryOperator<Table>> changes = new LinkedHashMap<>();
        for (String name : wanted.names()) {
            JsonNode parseSchema =
                    Fields.EMPTY.with("fields", wanted.fieldsOf(name)).toJson().deepCopy();
            Managed.COLUMNS.forEach(
                    column -> parseSchema.withObjectProperty("fields").remove(column.name()));
            parseSchema.withObjectProperty("fields").remove(Managed.ACL);
            changes.put(name, table -> SchemaJson.mergeParse(table, parseSchema));
        }
        definitions.forEach(definition ->
                changes.put(definition.path("name").asText(), table -> SchemaJson.merge(table, definition)));
        change(() -> backend.data().tables().merge(changes), onRefusal);
    }

    @Override
    public void close() {
        closed = true;
        feed.close();
    }

    private void change(Runnable change, Consumer<String> onFailure) {
        background.run(Errands.explained(Executors.callable(change, true)), done -> refresh(), onFailure);
    }

    private void refreshSoon() {
        if (!lookIsDue.getAndSet(true)) {
            CompletableFuture.delayedExecutor(GATHER_MILLIS, TimeUnit.MILLISECONDS, background.ui())
                    .execute(this::refresh);
        }
    }

    /** Looks at the backend now, without waiting to hear of a change. */
    public void refresh() {
        lookIsDue.set(false);
        if (!closed) {
            looks.request();
        }
    }

    private Look look() {
        BackendData data = backend.data();
        List<Table> shown = data.tables().all().stream()
                .filter(table -> !table.name().equals(SystemTables.SESSION))
                .sorted(Comparator.comparing((Table table) -> SystemTables.isVisible(table.name()))
                        .thenComparing(Table::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        Fields fields = Fields.EMPTY;
        for (Table table : shown) {
            fields = fields.with(
                    table.name(),
                    Fields.of(SchemaJson.toParse(table).path("fields"))
                            .without(Managed.ID)
                            .without(Managed.ACL));
        }
        return new Look(
                new SchemaCache(fields),
                shown.stream()
                        .map(table -> new TableSummary(
                                table, data.records().count(Caller.ADMIN, table.name(), Filter.EVERYTHING)))
                        .toList(),
                data.outbox().latest());
    }

    private void show(Look look) {
        trouble.set("");
        schema.set(Optional.of(look.schema()));
        tables.set(look.tables());
        mails.set(look.mails());
    }
}

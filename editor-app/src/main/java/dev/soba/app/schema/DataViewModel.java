package dev.soba.app.schema;

import dev.soba.app.database.ContentsViewModel;
import dev.soba.app.database.ContentsViewModel.TableSummary;
import dev.soba.app.ui.Background;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.schema.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Which of a running backend's tables is looked at, and how. */
final class DataViewModel implements AutoCloseable {
    private final ContentsViewModel contents;
    private final Background background;
    private final ProjectNodes nodes;
    private final int otherProjects;
    private final ObjectProperty<Optional<Table>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.RECORDS);
    private final BooleanProperty showsDiagram = new SimpleBooleanProperty();
    private final Subscription toTables;
    private String wanted;

    enum Tab {
        RECORDS("Records"),
        FIELDS("Fields"),
        ACCESS("Access");

        private final String title;

        Tab(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** Takes the number of projects that use the backend, and the table to start with. */
    DataViewModel(ContentsViewModel contents, Background background, ProjectNodes nodes, int projects, String first) {
        this.contents = contents;
        this.background = background;
        this.nodes = nodes;
        otherProjects = Math.max(0, projects - (nodes.areKnown() ? 1 : 0));
        wanted = first;
        toTables = contents.tablesProperty().subscribe(tables -> follow());
    }

    ContentsViewModel contents() {
        return contents;
    }

    BackendData data() {
        return contents.backend().data();
    }

    Background background() {
        return background;
    }

    ProjectNodes nodes() {
        return nodes;
    }

    /** How many projects that are not open use the backend. */
    int otherProjects() {
        return otherProjects;
    }

    List<Table> tables() {
        return summaries().map(TableSummary::table).toList();
    }

    List<String> tableNames() {
        return summaries().map(TableSummary::name).toList();
    }

    Optional<TableSummary> summaryOf(String table) {
        return summaries().filter(summary -> summary.name().equals(table)).findFirst();
    }

    long recordsIn(String table) {
        return summaryOf(table).map(TableSummary::records).orElse(0L);
    }

    /** Empty while the user has no table and has chosen none of the backend's own. */
    ObservableValue<Optional<Table>> shownProperty() {
        return shown;
    }

    ObjectProperty<Tab> tabProperty() {
        return tab;
    }

    BooleanProperty showsDiagramProperty() {
        return showsDiagram;
    }

    /** A table that was only just made shows as soon as it has been seen. */
    void show(String table) {
        wanted = table;
        follow();
        showsDiagram.set(false);
    }

    void show(String table, Tab chosen) {
        tab.set(chosen);
        show(table);
    }

    void showImported(String table) {
        contents.refresh();
        show(table, Tab.RECORDS);
    }

    @Override
    public void close() {
        toTables.unsubscribe();
    }

    private Stream<TableSummary> summaries() {
        return contents.tablesProperty().getValue().stream();
    }

    private void follow() {
        Optional<Table> next = summaryOf(wanted)
                .or(() -> shown.get().map(Table::name).flatMap(this::summaryOf))
                .or(() -> summaries().filter(summary -> !summary.isSystem()).findFirst())
                .map(TableSummary::table);
        if (!next.equals(shown.get())) {
            shown.set(next);
        }
    }
}

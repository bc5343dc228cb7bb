package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.ContentsViewModel.TableSummary;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of tables with their counts, and the way to the diagram. */
final class TableSidebar extends VBox {
    private final DataViewModel model;
    private final TextField search = Widgets.searchField("Find a table");
    private final ListView<String> list = styled(new ListView<>(), "plain-list");
    private boolean busy;

    TableSidebar(DataViewModel model) {
        this.model = model;
        ToggleButton diagram =
                styled(new ToggleButton("Diagram", Widgets.icon(Feather.GIT_MERGE)), "quiet", "show-diagram");
        diagram.selectedProperty().bindBidirectional(model.showsDiagramProperty());
        list.setCellFactory(view -> new TableLine());
        list.setPlaceholder(label("", "muted"));
        list.getSelectionModel().selectedItemProperty().subscribe((before, table) -> {
            if (table != null) {
                unlessBusy(() -> model.show(table));
            }
        });
        search.setOnAction(event -> list.getItems().stream().findFirst().ifPresent(model::show));
        search.textProperty().subscribe(this::follow);
        model.shownProperty().subscribe(this::follow);
        model.showsDiagramProperty().subscribe((before, now) -> follow());
        Parts.whileShown(this, model.contents().tablesProperty(), tables -> follow());
        setVgrow(list, Priority.ALWAYS);
        getStyleClass().add("table-sidebar");
        getChildren()
                .addAll(
                        styled(
                                new VBox(search, Parts.message(model.contents().troubleProperty(), "error-text")),
                                "top"),
                        list,
                        styled(new VBox(diagram), "foot"));
    }

    /** The list and the model follow each other, and a list cannot be changed while it reports a selection. */
    private void unlessBusy(Runnable change) {
        if (!busy) {
            busy = true;
            try {
                change.run();
            } finally {
                busy = false;
            }
        }
    }

    private void follow() {
        unlessBusy(this::showModel);
    }

    private void showModel() {
        String words = search.getText().strip().toLowerCase(Locale.ROOT);
        List<String> names = model.tableNames().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(words))
                .toList();
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
        }
        list.setPlaceholder(label(words.isEmpty() ? "" : "No table has that in its name.", "muted"));
        int row = model.shownProperty()
                .getValue()
                .filter(table -> !model.showsDiagramProperty().get())
                .map(table -> names.indexOf(table.name()))
                .orElse(-1);
        if (row != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearAndSelect(row);
            Widgets.scrollIntoView(list, row);
        }
    }

    private final class TableLine extends ListCell<String> {
        private final Label name = label("", "strong");
        private final Label counts = label("", "count");
        private final FontIcon icon = Widgets.icon(Feather.GRID);
        private final HBox line = Parts.line(icon, new VBox(2, name, counts));

        TableLine() {
            setPrefWidth(0);
            Parts.whileShown(this, model.contents().tablesProperty(), tables -> describe());
        }

        @Override
        protected void updateItem(@Nullable String table, boolean empty) {
            super.updateItem(table, empty);
            describe();
        }

        private void describe() {
            Optional<TableSummary> summary = Optional.ofNullable(getItem()).flatMap(model::summaryOf);
            setGraphic(summary.isPresent() ? line : null);
            setId(summary.map(table -> "data-table-" + table.name()).orElse(null));
            summary.ifPresent(table -> {
                icon.setIconCode(table.icon());
                name.setText(table.name());
                counts.setText(Parts.counted(table.table().columns().size(), "field") + " · "
                        + Parts.counted(table.records(), "record"));
                setAccessibleText(table.name() + ", " + counts.getText());
            });
        }
    }
}

package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.ColumnType;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The tables that the project knows of a backend, and the fields of the chosen one. */
final class SchemaBrowser extends StackPane {
    private final HubViewModel model;
    private final Node anchor;
    private final TextField search = Widgets.searchField("Find a table or field");
    private final ListView<OutsideTable> tables = styled(new ListView<>(), "plain-list", "outside-tables");
    private final VBox details = styled(new VBox(), "outside-fields");
    private final HBox columns;
    private Optional<OutsideBackend> shown = Optional.empty();

    SchemaBrowser(HubViewModel model, Node anchor) {
        this.model = model;
        this.anchor = anchor;
        tables.setPlaceholder(label("Nothing has that name.", "muted"));
        tables.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable OutsideTable table, boolean isEmpty) {
                super.updateItem(table, isEmpty);
                setMnemonicParsing(false);
                setPrefWidth(0);
                setText(table == null ? null : table.name());
                setGraphic(
                        table == null
                                ? null
                                : Widgets.icon(table.extras().has("isSystem") ? Feather.SETTINGS : Feather.GRID));
            }
        });
        tables.getSelectionModel().selectedItemProperty().subscribe((before, table) -> showFields(table));
        search.textProperty().subscribe((before, now) -> list(selectedName()));
        VBox.setVgrow(tables, Priority.ALWAYS);
        HBox.setHgrow(details, Priority.ALWAYS);
        columns =
                new HBox(styled(new VBox(search, tables, styled(declareButton(), "open-hub")), "table-side"), details);
        getStyleClass().add("schema-browser");
    }

    void show(OutsideBackend backend, boolean canSync) {
        if (shown.equals(Optional.of(backend))) {
            return;
        }
        List<OutsideTable> all = backend.schema().tables();
        Optional<OutsideSchema> before =
                shown.filter(old -> old.id().equals(backend.id())).map(OutsideBackend::schema);
        String wanted = before.flatMap(old -> all.stream()
                        .map(OutsideTable::name)
                        .filter(name -> old.table(name).isEmpty())
                        .findFirst())
                .orElse(selectedName());
        shown = Optional.of(backend);
        if (all.isEmpty()) {
            VBox empty = Widgets.emptyState(
                    Feather.GRID,
                    "No tables yet",
                    canSync
                            ? "Sync reads them from the backend. Where that is not allowed, declare them by hand."
                            : "Declare the tables that nodes should offer, or name a schema endpoint under Edit.");
            empty.getChildren().add(declareButton());
            getChildren().setAll(empty);
        } else {
            getChildren().setAll(columns);
            search.clear();
            list(wanted);
        }
    }

    private Button declareButton() {
        Button declare = Widgets.button("Declare a Table…", () -> edit(Optional.empty()), "small");
        declare.setDisable(model.isReadOnly());
        return declare;
    }

    private void edit(Optional<OutsideTable> table) {
        shown.ifPresent(backend -> new TableSheet(model, backend, table).show(anchor));
    }

    private String selectedName() {
        return Optional.ofNullable(tables.getSelectionModel().getSelectedItem())
                .map(OutsideTable::name)
                .orElse("");
    }

    private void list(String wanted) {
        String words = search.getText().strip().toLowerCase(Locale.ROOT);
        List<OutsideTable> matching = shown.stream()
                .flatMap(backend -> backend.schema().tables().stream())
                .filter(table -> Stream.concat(
                                Stream.of(table.name()), table.fields().stream().map(OutsideField::name))
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(words)))
                .toList();
        tables.getSelectionModel().clearSelection();
        tables.getItems().setAll(matching);
        tables.getSelectionModel()
                .select(Math.max(
                        0, matching.stream().map(OutsideTable::name).toList().indexOf(wanted)));
        Widgets.scrollIntoView(tables, tables.getSelectionModel().getSelectedIndex());
    }

    private void showFields(@Nullable OutsideTable table) {
        details.getChildren().clear();
        if (table == null) {
            return;
        }
        HBox title = Parts.line(Looks.name(table.name(), "strong"));
        if (table.extras().has("declared") || table.extras().has("isSystem")) {
            title.getChildren().add(Looks.badge(table.extras().has("declared") ? "Declared by hand" : "System"));
        }
        title.getChildren()
                .addAll(
                        new Spacer(),
                        styled(
                                Command.of("Edit this table by hand", () -> edit(Optional.of(table)))
                                        .when(!model.isReadOnly())
                                        .iconButton(Feather.EDIT_2),
                                "edit-table"),
                        styled(
                                Command.of("Remove this table from the project", () -> remove(table))
                                        .when(!model.isReadOnly())
                                        .iconButton(Feather.TRASH_2),
                                "remove-table"));
        VBox rows = new VBox();
        if (table.primaryKey().isEmpty()) {
            rows.getChildren()
                    .add(Parts.advice(
                            "It has no single primary key, so nodes cannot get, change or delete one record."));
        } else if (table.field(table.primaryKey()).isEmpty()) {
            rows.getChildren().add(rowOf(OutsideField.of(table.primaryKey(), FieldKind.STRING), true));
        }
        table.fields()
                .forEach(field ->
                        rows.getChildren().add(rowOf(field, field.name().equals(table.primaryKey()))));
        ScrollPane scroller = Widgets.scrolling(rows);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        details.getChildren().addAll(title, scroller);
    }

    private static Node rowOf(OutsideField field, boolean isKey) {
        Label name = Looks.name(field.name(), "field-name");
        name.setGraphic(Widgets.icon(isKey ? Feather.KEY : iconOf(field.kind())));
        Label traits = label(isKey ? "primary key" : String.join(", ", FieldWords.traitsOf(field)), "count");
        traits.setMinWidth(USE_PREF_SIZE);
        return styled(
                Parts.line(name, Looks.name(FieldWords.typeOf(field), "muted"), new Spacer(), traits), "field-row");
    }

    private static Ikon iconOf(FieldKind kind) {
        return Arrays.stream(ColumnType.values())
                .filter(type -> type.name().replace("_", "").equalsIgnoreCase(kind.columnType()))
                .findFirst()
                .map(ColumnIcons::of)
                .orElse(Feather.HELP_CIRCLE);
    }

    private void remove(OutsideTable table) {
        shown.ifPresent(backend -> model.removeTable(
                backend.id(), table.name(), proposal -> Reviews.tableChange(proposal, anchor, () -> {})));
    }
}

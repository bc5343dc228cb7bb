package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.transfer.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The fields and indexes of a table. */
final class FieldsPage extends VBox {
    private static final int MOST_PLAIN_ROWS = 32;

    private final DataViewModel model;
    private final Table table;

    FieldsPage(DataViewModel model, Table table) {
        this.model = model;
        this.table = table;
        List<Node> fields = new ArrayList<>(List.of(styled(
                row(label("Name"), label("Type"), label("Rules"), label("Default"), new HBox()), "column-titles")));
        List<Column> columns = Stream.concat(table.columns().stream(), Managed.COLUMNS.stream())
                .toList();
        fields.addAll(
                columns.size() > MOST_PLAIN_ROWS
                        ? List.of(longList(columns))
                        : columns.stream().map(this::fieldRow).toList());
        getStyleClass().add("schema-page");
        getChildren()
                .addAll(
                        new VBox(
                                12,
                                Looks.heading(
                                        "Fields",
                                        "What each record holds. The ports of record nodes follow these.",
                                        Looks.button(
                                                "Add Field",
                                                Feather.PLUS,
                                                () -> new NewFieldSheet(model, table).show(this),
                                                "add-field")),
                                Looks.card(fields)),
                        new VBox(
                                12,
                                Looks.heading(
                                        "Indexes",
                                        "An index speeds up filtering and sorting by its fields in a large table.",
                                        Looks.button(
                                                "Add Index",
                                                Feather.PLUS,
                                                () -> new IndexSheet(model, table).show(this),
                                                "add-index")),
                                Looks.card(Stream.concat(
                                                table.indexes().stream().map(this::indexRow),
                                                Stream.of(automaticIndexes()))
                                        .toList())));
    }

    /** Makes only the rows in view, as hundreds would hold up the window for seconds. */
    private Node longList(List<Column> columns) {
        ListView<Column> list = styled(new ListView<>(FXCollections.observableArrayList(columns)), "long-list");
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Column column, boolean empty) {
                super.updateItem(column, empty);
                setGraphic(column == null ? null : styled(fieldRow(column), "ruled"));
            }
        });
        return list;
    }

    private static HBox row(Region name, Region type, Region rules, Region defaultValue, Region tools) {
        HBox.setHgrow(name, Priority.ALWAYS);
        HBox.setHgrow(defaultValue, Priority.ALWAYS);
        return styled(
                new HBox(
                        styled(name, "stretching"),
                        styled(type, "type-column"),
                        styled(rules, "rules-column"),
                        styled(defaultValue, "stretching"),
                        styled(tools, "tools")),
                "card-row");
    }

    private Node fieldRow(Column column) {
        boolean isFixed = table.isFixed(column.name());
        Label name = label(column.name(), isFixed ? "muted" : "strong", "field-name");
        name.setGraphic(Widgets.icon(ColumnIcons.of(column)));
        Label badge =
                label(column.type().id(), "badge", "type-" + column.type().id().toLowerCase(Locale.ROOT));
        badge.setMinWidth(USE_PREF_SIZE);
        HBox type = Parts.line(badge);
        if (column.type().hasTarget()) {
            type.getChildren().add(target(column.target()));
        }
        String rules = Stream.of(column.required() ? "Required" : "", column.unique() ? "Unique" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
        HBox tools = new HBox();
        HBox row = row(
                name,
                type,
                label(Managed.includes(column.name()) ? "Built in" : rules, "muted"),
                label(CellText.write(column, column.defaultValue()).replace('\n', ' '), "muted"),
                tools);
        if (isFixed) {
            tools.getChildren()
                    .add(Widgets.hinted(
                            styled(new Label(null, Widgets.icon(Feather.LOCK)), "locked"),
                            "The backend needs this field as it is."));
        } else {
            Runnable edit = () -> new EditFieldSheet(model, table, column).show(this);
            tools.getChildren()
                    .addAll(
                            styled(Widgets.iconButton(Feather.EDIT_2, "Edit " + column.name(), edit), "edit"),
                            styled(
                                    Widgets.iconButton(
                                            Feather.TRASH_2,
                                            "Delete " + column.name(),
                                            () -> new Removals(model, table, this).askForField(column)),
                                    "delete"));
            styled(row, "clickable").setOnMouseClicked(event -> edit.run());
        }
        row.setId("field-" + column.name());
        return row;
    }

    private Node target(String name) {
        return model.summaryOf(name).isPresent() || SystemTables.isVisible(name)
                ? label("to " + name, "muted")
                : Widgets.hinted(
                        label("to " + name + ", which is gone", "error-text"),
                        "Choose another table for this field, or create that one.");
    }

    private Node indexRow(Index index) {
        Label fields = label(String.join(", ", index.fields()), "strong", "field-name");
        fields.setGraphic(Widgets.icon(Feather.ZAP));
        return styled(
                new HBox(
                        fields,
                        label(index.unique() ? "Unique" : "", "muted"),
                        new Spacer(),
                        styled(
                                Widgets.iconButton(
                                        Feather.TRASH_2,
                                        "Delete this index",
                                        () -> new Removals(model, table, this).askForIndex(index)),
                                "delete")),
                "card-row",
                "index-row");
    }

    private Node automaticIndexes() {
        String fields = Stream.concat(
                        Stream.of(Managed.ID, Managed.CREATED_AT),
                        table.columns().stream().filter(Column::isIndexed).map(Column::name))
                .collect(Collectors.joining(", "));
        return styled(new HBox(Parts.advice("Indexed without asking: " + fields + ".")), "card-row");
    }
}

package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.ColumnType;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The controls for one field, laid out as a form or as a line of a list. */
final class ColumnForm {
    private final ColumnViewModel column;
    private final TextField name = styled(new TextField(), "column-name");
    private final ComboBox<ColumnType> type = styled(new ComboBox<>(), "column-type");
    private final ComboBox<String> target = styled(new ComboBox<>(), "column-target");
    private final CheckBox required = styled(new CheckBox("Required"), "column-required");
    private final CheckBox unique = styled(new CheckBox("Unique"), "column-unique");
    private final TextField defaultValue = styled(new TextField(), "column-default");

    ColumnForm(ColumnViewModel column, Supplier<List<String>> tables) {
        this.column = column;
        name.setPromptText("Name");
        name.textProperty().bindBidirectional(column.name);
        type.getItems().setAll(ColumnType.values());
        type.setCellFactory(list -> new TypeCell(true));
        type.setButtonCell(new TypeCell(false));
        type.valueProperty().bindBidirectional(column.type);
        type.setAccessibleText("Type");
        target.setPromptText("Choose a table…");
        target.getItems().setAll(tables.get());
        target.setOnShowing(event -> {
            String chosen = column.target.get();
            target.getItems().setAll(tables.get());
            column.target.set(chosen);
        });
        column.target.subscribe(table -> target.setValue(table.isEmpty() ? null : table));
        target.valueProperty().subscribe(table -> column.target.set(Objects.requireNonNullElse(table, "")));
        Widgets.hinted(required, "A record cannot be saved without a value.")
                .selectedProperty()
                .bindBidirectional(column.required);
        Widgets.hinted(unique, "No two records can have the same value.")
                .selectedProperty()
                .bindBidirectional(column.unique);
        defaultValue.textProperty().bindBidirectional(column.defaultText);
        column.type.subscribe(now -> {
            required.setDisable(now == ColumnType.RELATION);
            unique.setDisable(!now.isScalar());
            defaultValue.setDisable(now == ColumnType.RELATION);
            defaultValue.setPromptText(exampleOf(now));
        });
    }

    Node asForm() {
        VBox leadsTo = wide("Leads to", target);
        column.type.subscribe(now -> Widgets.show(leadsTo, now.hasTarget()));
        return new VBox(
                14,
                Parts.captioned("Name", name),
                new HBox(12, wide("Type", type), leadsTo),
                Parts.captioned("Default value", defaultValue),
                new HBox(20, required, unique));
    }

    /** A link has its table where other types have their default. */
    Node asLine(Runnable remove) {
        StackPane detail = styled(new StackPane(), "column-detail");
        column.type.subscribe(now -> detail.getChildren().setAll(now.hasTarget() ? target : defaultValue));
        HBox.setHgrow(name, Priority.ALWAYS);
        required.setMinWidth(Region.USE_PREF_SIZE);
        unique.setMinWidth(Region.USE_PREF_SIZE);
        return styled(
                new HBox(
                        name,
                        type,
                        detail,
                        required,
                        unique,
                        styled(Widgets.iconButton(Feather.X, "Leave this field out", remove), "delete")),
                "column-line");
    }

    void focus() {
        name.requestFocus();
    }

    private static VBox wide(String caption, Node control) {
        VBox box = Parts.captioned(caption, control);
        box.setPrefWidth(0);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    private static String exampleOf(ColumnType type) {
        return switch (type) {
            case STRING, NUMBER, RELATION, FILE -> "No default";
            case BOOLEAN -> "Default: yes or no";
            case DATE -> "Default, as 2026-03-31";
            case OBJECT -> "Default, as {\"a\": 1}";
            case ARRAY -> "Default, as [1, 2]";
            case POINTER -> "Default, as a record's id";
            case GEO_POINT -> "Default, as 52.5, 13.4";
        };
    }

    private static final class TypeCell extends ListCell<ColumnType> {
        private final boolean explains;

        TypeCell(boolean explains) {
            this.explains = explains;
        }

        @Override
        protected void updateItem(@Nullable ColumnType type, boolean empty) {
            super.updateItem(type, empty);
            setAccessibleText(type == null ? null : type.id());
            setGraphic(type == null ? null : lineOf(type));
        }

        private Node lineOf(ColumnType type) {
            HBox line =
                    styled(new HBox(Widgets.icon(ColumnIcons.of(type)), label(type.id(), "type-name")), "type-choice");
            if (explains) {
                line.getChildren().add(label(Looks.purposeOf(type), "caption"));
            }
            return line;
        }
    }
}

package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.outside.TableFormViewModel.Row;
import dev.soba.app.schema.CappedPane;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Declares a table by hand, or edits one. */
final class TableSheet {
    private final HubViewModel hub;
    private final OutsideBackend backend;
    private final TableFormViewModel model;
    private final VBox rows = new VBox(6);

    TableSheet(HubViewModel hub, OutsideBackend backend, Optional<OutsideTable> table) {
        this.hub = hub;
        this.backend = backend;
        model = new TableFormViewModel(backend, table);
    }

    void show(Node anchor) {
        model.rows().forEach(this::showRow);
        TextField key = Looks.field("table-key", model.primaryKeyProperty(), "None");
        key.setDisable(model.hasBuiltInKey());
        Button add = Widgets.button(
                "Add Field",
                () -> {
                    model.addRow();
                    showRow(model.rows().get(model.rows().size() - 1)).requestFocus();
                },
                "small");
        add.setGraphic(Widgets.icon(Feather.PLUS));
        VBox form = styled(
                new VBox(
                        14,
                        Looks.pairs(List.of(
                                Parts.captioned(
                                        "Name in the backend", Looks.field("table-name", model.nameProperty(), "")),
                                Parts.captioned("Primary key", key))),
                        Parts.captioned("Fields", rows),
                        add),
                "backend-form");
        if (model.hasOperations()) {
            form.getChildren().add(operations());
        }
        StringProperty objection = new SimpleStringProperty("");
        Sheet sheet = new Sheet(
                        model.formerName().isEmpty() ? "Declare a table" : "Edit “%s”".formatted(model.formerName()),
                        780)
                .message(
                        "This tells the nodes what the backend has, and changes nothing there. Syncing leaves the table as you declare it.")
                .content(Looks.dressed(new VBox(
                        12,
                        new CappedPane(Math.max(220, anchor.getScene().getHeight() - 300), form),
                        Parts.message(objection, "error-text"))))
                .cancellable();
        sheet.primary(
                "Save Table",
                () -> model.objection()
                        .ifPresentOrElse(
                                objection::set,
                                () -> hub.declare(
                                        backend.id(),
                                        model.formerName().isEmpty()
                                                ? model.toTable().name()
                                                : model.formerName(),
                                        model.toTable(),
                                        proposal -> Reviews.tableChange(proposal, anchor, sheet::close))));
        sheet.show(anchor);
        form.applyCss();
        form.lookup("#table-name").requestFocus();
    }

    /** Gives the field for its name. */
    private Node showRow(Row row) {
        TextField name = styled(Looks.field("", row.name(), "Name"), "declared-name");
        TextField detail = styled(Looks.field("", row.detail(), ""), "declared-detail");
        HBox.setHgrow(detail, Priority.ALWAYS);
        row.kind().subscribe(kind -> {
            detail.setVisible(row.isRelation() || kind == FieldKind.ENUM);
            detail.setPromptText(row.isRelation() ? "Of which table" : "Values, with commas");
        });
        HBox line = Parts.line(
                name,
                styled(Looks.choice(List.of(FieldKind.values()), row.kind(), FieldWords::nameOf), "declared-kind"),
                detail,
                tick("Required", row.required()),
                tick("Read-only", row.readOnly()));
        line.getChildren().add(Widgets.iconButton(Feather.X, "Remove this field", () -> {
            model.rows().remove(row);
            rows.getChildren().remove(line);
        }));
        rows.getChildren().add(line);
        return name;
    }

    private static Node tick(String text, BooleanProperty flag) {
        CheckBox tick = new CheckBox(text);
        tick.setMinWidth(Region.USE_PREF_SIZE);
        tick.selectedProperty().bindBidirectional(flag);
        return tick;
    }

    private Node operations() {
        Map<String, String> names = Map.of(
                "plain",
                "Any other API",
                "postgraphile",
                "PostGraphile",
                "hasura",
                "Hasura",
                "none",
                "None",
                "equality",
                "Equality only",
                "full",
                "All");
        Function<String, String> nameOf = id -> names.getOrDefault(id, id);
        VBox box = new VBox(
                12,
                Looks.pairs(List.of(
                        Parts.captioned(
                                "Filters and sorting are written as for",
                                Looks.choice(
                                        List.of("plain", "postgraphile", "hasura"), model.operation("style"), nameOf)),
                        Parts.captioned(
                                "Filters that the API takes",
                                Looks.choice(List.of("none", "equality", "full"), model.operation("filter"), nameOf)))),
                Parts.advice(
                        "Name each answer “result”, and write ...F for the table's fields. Mutations get $id and $data. Leave empty what the API does not offer."));
        for (String operation : TableFormViewModel.OPERATIONS) {
            TextArea document = Looks.bound(
                    new TextArea(),
                    "operation-" + operation,
                    model.operation(operation),
                    operation.equals("list") ? "{result:things{...F}}" : "");
            document.setWrapText(true);
            document.setPrefRowCount(operation.equals("list") ? 3 : 2);
            box.getChildren()
                    .add(Parts.captioned(
                            operation.substring(0, 1).toUpperCase(Locale.ROOT) + operation.substring(1),
                            styled(document, "mono")));
        }
        return box;
    }
}

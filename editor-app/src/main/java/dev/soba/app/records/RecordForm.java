package dev.soba.app.records;

import atlantafx.base.controls.CustomTextField;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.SystemTables;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The sheet in which a new record is filled in. */
final class RecordForm {
    private static final double TALLEST = 520;

    private final BrowserViewModel browser;
    private final ValuePickers pickers;
    private final RecordFormViewModel model;
    private final String title;

    RecordForm(BrowserViewModel browser, ValuePickers pickers, Optional<Row> original) {
        this.browser = browser;
        this.pickers = pickers;
        model = new RecordFormViewModel(browser, original);
        title = (original.isPresent() ? "Duplicate a record of " : "New record in ")
                + browser.source().name();
    }

    void show(Node anchor) {
        VBox fields = Widgets.styled(new VBox(), "form-fields");
        model.columns().forEach(column -> fields.getChildren().add(rowFor(column)));
        if (model.columns().isEmpty()) {
            fields.getChildren().add(Parts.advice("This table has no fields yet, so the record will have only an id."));
        }
        ScrollPane scroller = Widgets.scrolling(fields);
        scroller.prefViewportHeightProperty().bind(fields.heightProperty());
        scroller.setMaxHeight(Math.min(TALLEST, anchor.getScene().getHeight() - 220));
        Sheet sheet = new Sheet(title, 560)
                .content(Looks.dressed(
                        new VBox(10, scroller, Parts.message(model.refusalProperty(), "error-text")), "record-form"))
                .cancellable();
        Button create = sheet.primary("Create", () -> model.save(sheet::close));
        model.savingProperty().subscribe(saving -> create.setText(saving ? "Creating…" : "Create"));
        sheet.show(anchor);
        // Until the scroll pane has its skin, the sheet cannot find the first field.
        Optional.ofNullable(fields.lookup(".text-input")).ifPresent(Node::requestFocus);
    }

    private Node rowFor(Column column) {
        Label name = Widgets.hinted(
                new Label(column.name() + (column.required() ? " *" : ""), Widgets.icon(ColumnIcons.of(column))),
                ColumnTraits.describe(column));
        Control control = controlFor(column);
        control.setAccessibleText(column.name());
        control.setId("field-" + column.name());
        model.objectionTo(column)
                .subscribe(reason -> control.pseudoClassStateChanged(Widgets.INVALID, !reason.isEmpty()));
        VBox value = new VBox(4, control, Parts.message(model.objectionTo(column), "error-text"));
        HBox.setHgrow(value, Priority.ALWAYS);
        value.setPrefWidth(0);
        return Widgets.styled(new HBox(Widgets.styled(name, "field-name"), value), "form-row");
    }

    private Control controlFor(Column column) {
        Consumer<JsonNode> set = value -> model.set(column, value);
        if (column.equals(RecordFormViewModel.PASSWORD)
                && browser.source().name().equals(SystemTables.USER)) {
            return bound(new PasswordField(), column);
        }
        return switch (column.type()) {
            case BOOLEAN -> checkBox(column);
            case NUMBER, GEO_POINT -> bound(new TextField(), column);
            case DATE ->
                withButton(
                        column,
                        Feather.CALENDAR,
                        "Choose a day",
                        field -> pickers.pickDay(field, model.valueOf(column), set));
            case STRING, OBJECT, ARRAY ->
                withButton(
                        column,
                        Feather.MAXIMIZE_2,
                        "Edit in a larger field",
                        field -> pickers.editAtLength(
                                field, column, model.textOf(column).get(), set));
            case POINTER, RELATION ->
                dropdown(column, button -> pickers.pickRecords(button, column, model.valueOf(column), "", set));
            case FILE -> dropdown(column, button -> pickers.pickFile(button, column, model.valueOf(column), set));
        };
    }

    private CheckBox checkBox(Column column) {
        CheckBox box = new CheckBox();
        box.setSelected(model.valueOf(column).asBoolean());
        box.selectedProperty().subscribe(on -> model.set(column, BooleanNode.valueOf(on)));
        return box;
    }

    /** Text of several lines is shown in one, and can be changed only in the larger field. */
    private <T extends TextField> T bound(T field, Column column) {
        StringProperty text = model.textOf(column);
        field.setPromptText(ValuePickers.promptFor(column));
        text.subscribe(now -> {
            field.setEditable(ValuePickers.fitsOneLine(now));
            String shown = field.isEditable() ? now : CellNotation.oneLine(now);
            if (!shown.equals(field.getText())) {
                field.setText(shown);
            }
        });
        field.textProperty().subscribe((before, now) -> {
            if (field.isEditable()) {
                text.set(now);
            }
        });
        return field;
    }

    private TextField withButton(Column column, Ikon icon, String hint, Consumer<Node> open) {
        CustomTextField field = bound(new CustomTextField(), column);
        Button button = Widgets.iconButton(icon, hint, () -> open.accept(field));
        button.setFocusTraversable(false);
        field.setRight(button);
        return field;
    }

    private Dropdown dropdown(Column column, Consumer<Node> open) {
        Dropdown dropdown = new Dropdown();
        dropdown.setOnAction(event -> open.accept(dropdown));
        model.textOf(column).subscribe(text -> {
            JsonNode value = model.valueOf(column);
            if (column.type() == ColumnType.FILE) {
                dropdown.showChoice(
                        browser.notation().shown(column, value),
                        value.isNull() ? null : pickers.thumbnails().of(value.asText(), 20));
            } else {
                browser.background()
                        .run(
                                Errands.explained(() -> browser.source().titles(column.target(), Link.idsIn(value))),
                                titles -> {
                                    if (value.equals(model.valueOf(column))) {
                                        dropdown.showChoice(titles, null);
                                    }
                                },
                                cause -> dropdown.showChoice(text, null));
            }
        });
        return dropdown;
    }
}

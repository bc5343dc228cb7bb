package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a new table's name and first fields. */
final class NewTableSheet {
    private final DataViewModel model;
    private final TextField name = styled(new TextField(), "table-name");
    private final List<ColumnViewModel> columns = new ArrayList<>();
    private final VBox lines = new VBox(6);
    private final ScrollPane scroller = new CappedPane(260, lines);

    NewTableSheet(DataViewModel model) {
        this.model = model;
    }

    void show(Node anchor) {
        name.setPromptText("Such as Products or Orders");
        name.textProperty().map(String::strip).subscribe(this::followName);
        addLine(new ColumnViewModel(Column.of("name", ColumnType.STRING)));
        Button add = Looks.button(
                "Add Field",
                Feather.PLUS,
                () -> {
                    addLine(ColumnViewModel.blank()).focus();
                },
                "add-column");
        lines.heightProperty().subscribe((before, now) -> {
            if (now.doubleValue() > before.doubleValue()) {
                scroller.setVvalue(1);
            }
        });
        new ChangeSheet(model, "New table", 780, "Create Table", this::create)
                .add(
                        Parts.captioned("Name", name),
                        Parts.captioned("Fields", scroller),
                        Parts.line(
                                add,
                                new Spacer(),
                                Parts.advice("Every record also gets objectId, createdAt and updatedAt.")))
                .show(anchor);
    }

    private ColumnForm addLine(ColumnViewModel column) {
        ColumnForm form = new ColumnForm(column, this::targets);
        columns.add(column);
        lines.getChildren().add(form.asLine(() -> {
            lines.getChildren().remove(columns.indexOf(column));
            columns.remove(column);
        }));
        return form;
    }

    /** A table can point to itself. */
    private List<String> targets() {
        return Stream.concat(
                        model.tableNames().stream(), Stream.of(name.getText().strip()))
                .filter(table -> !table.isEmpty())
                .distinct()
                .toList();
    }

    private void followName(String before, String now) {
        columns.stream()
                .filter(column -> !before.isEmpty()
                        && column.target.get().equals(before)
                        && model.summaryOf(before).isEmpty())
                .forEach(column -> column.target.set(now));
    }

    private void create(ChangeSheet sheet) {
        Table table = described();
        sheet.make(tables -> tables.create(table), () -> model.show(table.name()));
    }

    private Table described() {
        if (name.getText().isBlank()) {
            throw Reason.INVALID_TABLE.because("Give the table a name.");
        }
        Table table = Table.named(name.getText().strip());
        for (ColumnViewModel column : columns) {
            table = column.isUntouched() ? table : table.withNew(column.toColumn());
        }
        return table;
    }
}

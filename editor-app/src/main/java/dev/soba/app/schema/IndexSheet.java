package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.OptionList;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;

/** Asks for the fields of a new index, in order. */
final class IndexSheet {
    private final Table table;
    private final List<Column> chosen = new ArrayList<>();
    private final FlowPane chips = styled(new FlowPane(), "tokens");
    private final Button add = Looks.button("Choose a Field", Feather.PLUS, this::offerFields, "small", "add-to-index");
    private final CheckBox unique =
            styled(new CheckBox("Unique: no two records agree in all of these fields"), "index-unique");
    private final ChangeSheet sheet;

    IndexSheet(DataViewModel model, Table table) {
        this.table = table;
        sheet = new ChangeSheet(model, "New index on “" + table.name() + "”", 480, "Add Index", ignored -> create());
    }

    void show(Node anchor) {
        showChosen();
        sheet.add(Parts.advice("Choose the fields to filter by first, and the one to sort by last."), chips, unique)
                .show(anchor);
    }

    private void showChosen() {
        chips.getChildren()
                .setAll(chosen.stream()
                        .map(column -> Looks.chip(column.name(), ColumnIcons.of(column), () -> {
                            chosen.remove(column);
                            showChosen();
                        }))
                        .toList());
        chips.getChildren().add(add);
        sheet.readyProperty().set(!chosen.isEmpty());
    }

    private void offerFields() {
        OptionList.showUnder(
                add,
                Stream.concat(table.columns().stream(), Managed.COLUMNS.stream())
                        .filter(column -> column.type().isScalar() && !chosen.contains(column))
                        .map(column -> OptionList.Option.of("", column.name(), ColumnIcons.of(column), () -> {
                            chosen.add(column);
                            showChosen();
                        }))
                        .toList());
    }

    private void create() {
        List<String> fields = chosen.stream().map(Column::name).toList();
        boolean isUnique = unique.isSelected();
        sheet.make(tables -> tables.change(table.name(), present -> present.withIndexOn(fields, isUnique)), () -> {});
    }
}

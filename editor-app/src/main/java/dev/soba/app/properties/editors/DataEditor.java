package dev.soba.app.properties.editors;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.properties.code.ScriptField;
import dev.soba.app.properties.model.DataTable;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.BrowserCode.InvalidParameterException;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.data.StaticRows;
import dev.soba.core.storage.TextFiles;
import java.io.File;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;

/** CSV or JSON rows: as text, as a table, or from a file. */
final class DataEditor extends VBox {
    private final PortViewModel target;
    private final boolean isJson;
    private final Background background;

    DataEditor(PortViewModel target, Background background) {
        super(6);
        this.target = target;
        this.background = background;
        isJson = target.port().type().syntax() == Syntax.JSON;
        Button table = Widgets.button("Edit as Table", this::showTable, "small");
        Button file = Widgets.button("Import File…", this::importFile, "small");
        HBox actions = new HBox(6, table, file);
        actions.setDisable(target.isReadOnly());
        getChildren().addAll(new ScriptField(target, target.port().type().syntax()), actions);
        target.follow(() -> target.objectionProperty().set(""));
    }

    private void showTable() {
        try {
            JsonNode rows = StaticRows.parse(target.value().asText(""), isJson);
            if (rows.valueStream().allMatch(JsonNode::isObject)) {
                new DataSheet(DataTable.of(isJson, rows), table -> target.set(Json.of(table.toText()))).show(this);
            } else {
                target.objectionProperty().set("Only a list of objects can be shown as a table.");
            }
        } catch (InvalidParameterException mistake) {
            target.objectionProperty().set(mistake.getMessage());
        }
    }

    private void importFile() {
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters()
                .add(
                        isJson
                                ? new FileChooser.ExtensionFilter("JSON", "*.json", "*.txt")
                                : new FileChooser.ExtensionFilter("CSV", "*.csv", "*.tsv", "*.txt"));
        File file = chooser.showOpenDialog(getScene().getWindow());
        if (file != null) {
            background.run(
                    () -> TextFiles.read(file.toPath()),
                    text -> target.set(Json.of(text)),
                    target.objectionProperty()::set);
        }
    }
}

package dev.soba.app.schema;

import dev.soba.app.ui.Widgets;
import dev.soba.backend.conversion.TypeChange;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import dev.soba.core.schema.FieldName;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Changes a field's name, type and settings, and shows what that would do to records and nodes. */
final class EditFieldSheet {
    private final DataViewModel model;
    private final Table table;
    private final Column present;
    private final ColumnViewModel draft;
    private final UsageView usage;
    private final ConversionViewModel conversion;
    private final ChangeSheet sheet;

    EditFieldSheet(DataViewModel model, Table table, Column present) {
        this.model = model;
        this.table = table;
        this.present = present;
        draft = new ColumnViewModel(present);
        usage = new UsageView(model, new FieldName(table.name(), present.name()));
        conversion = new ConversionViewModel(model.background());
        sheet = new ChangeSheet(model, "Edit “" + present.name() + "”", 540, "Save", ignored -> save());
    }

    void show(Node anchor) {
        VBox content = new VBox(
                14,
                new ColumnForm(draft, model::tableNames).asForm(),
                new ConversionView(conversion, model.recordsIn(table.name())),
                usage);
        draft.name.subscribe(name -> showUsage());
        draft.type.subscribe((before, now) -> preview());
        draft.target.subscribe((before, now) -> preview());
        conversion
                .previewProperty()
                .subscribe(preview -> sheet.readyProperty()
                        .set(preview.map(TypeChange.Preview::isComplete).orElse(true)));
        sheet.onClose(conversion::stop);
        sheet.add(new CappedPane(anchor.getScene().getHeight() - 230, content)).show(anchor);
    }

    private Optional<Column> newShape() {
        return draft.shape().filter(shape -> !shape.holdsSameAs(present));
    }

    private void preview() {
        newShape().ifPresentOrElse(shape -> conversion.start(changeTo(shape)), conversion::stop);
        sheet.offer(newShape().isPresent() ? "Change Type" : "Save", newShape().isPresent());
        showUsage();
    }

    private void showUsage() {
        boolean renames = !draft.typedName().equals(present.name());
        Widgets.show(usage, renames || newShape().isPresent());
        usage.offerRenaming(renames);
    }

    private TypeChange changeTo(Column column) {
        return new TypeChange(model.data(), table.name(), present, column);
    }

    private void save() {
        Column column = draft.toColumn();
        Runnable updateNodes = () -> usage.renameIfWanted(column.name());
        if (column.holdsSameAs(present)) {
            sheet.make(tables -> tables.changeColumn(table.name(), present.name(), column), updateNodes);
        } else {
            TypeChange change = changeTo(column);
            change.check(table);
            sheet.makeAfterBackup("type-change", tables -> change.make(), updateNodes);
        }
    }
}

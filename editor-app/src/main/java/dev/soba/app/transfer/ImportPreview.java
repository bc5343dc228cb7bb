package dev.soba.app.transfer;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.importing.ImportPlan.Preview;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The first rows as they will be stored, under headers that say where each column goes. */
final class ImportPreview extends TableView<List<Preview>> {
    private static final double COLUMN_WIDTH = 172;
    private static final List<ColumnType> NEW_TYPES =
            Arrays.stream(ColumnType.values()).filter(type -> !type.hasTarget()).toList();

    private final ImportViewModel model;

    ImportPreview(ImportViewModel model) {
        this.model = model;
        getStyleClass().add("import-preview");
        setSelectionModel(null);
        setFocusTraversable(false);
        setFixedCellSize(28);
        setPlaceholder(Widgets.label("The file has no rows below its header.", "muted"));
    }

    void show(ImportPlan plan) {
        getItems().clear();
        getColumns()
                .setAll(IntStream.range(0, plan.fields().size())
                        .filter(plan::isShown)
                        .mapToObj(column -> columnFor(plan, column))
                        .toList());
        getItems().setAll(plan.preview());
    }

    private TableColumn<List<Preview>, Preview> columnFor(ImportPlan plan, int index) {
        Optional<Column> field = plan.fields().get(index);
        Dropdown destination = new Dropdown();
        destination.showChoice(
                field.map(chosen -> plan.isNew(chosen) ? chosen.type().id() : "Into " + chosen.name())
                        .orElse("Leave out"),
                Widgets.icon(field.map(ColumnIcons::of).orElse(Feather.SLASH)));
        destination.setOnAction(event -> OptionList.showUnder(destination, destinations(plan, index)));
        destination.setMaxWidth(Double.MAX_VALUE);
        String header = plan.file().headers().get(index);
        Label news = Widgets.label(field.filter(plan::isNew).isPresent() ? "new field" : "", "caption");
        news.setMinWidth(USE_PREF_SIZE);
        Label name = Widgets.label(header.isEmpty() ? "Column " + (index + 1) : header, "strong");
        VBox heading = Widgets.styled(new VBox(Parts.line(name, new Spacer(), news), destination), "column-heading");
        TableColumn<List<Preview>, Preview> column = new TableColumn<>();
        column.setGraphic(heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(COLUMN_WIDTH);
        heading.prefWidthProperty().bind(column.widthProperty().subtract(16));
        column.setCellValueFactory(
                row -> new ReadOnlyObjectWrapper<>(row.getValue().get(index)));
        column.setCellFactory(view -> new PreviewCell(field));
        return column;
    }

    private List<Option> destinations(ImportPlan plan, int index) {
        Column guess = plan.newField(index);
        Stream<Option> existing = plan.table().allColumns().stream()
                .map(field -> Option.of(
                        Managed.includes(field.name()) ? "Built-in field" : "Existing field",
                        field.name(),
                        ColumnIcons.of(field),
                        () -> model.send(index, Optional.of(field))))
                .sorted(Comparator.comparing(Option::heading).reversed());
        Stream<Option> added = NEW_TYPES.stream()
                .map(type -> Option.of(
                        "New field “" + guess.name() + "”",
                        type.id(),
                        ColumnIcons.of(type),
                        () -> model.send(index, Optional.of(Column.of(guess.name(), type)))));
        Stream<Option> none =
                Stream.of(Option.of("", "Leave out", Feather.SLASH, () -> model.send(index, Optional.empty())));
        return Stream.concat(
                        none,
                        plan.table().columns().isEmpty()
                                ? Stream.concat(added, existing)
                                : Stream.concat(existing, added))
                .toList();
    }

    private static final class PreviewCell extends TableCell<List<Preview>, Preview> {
        private static final int LONGEST = 200;

        private final boolean isDate;

        PreviewCell(Optional<Column> field) {
            isDate = field.filter(chosen -> chosen.type() == ColumnType.DATE).isPresent();
            Widgets.toggleClass(this, "left-out", field.isEmpty());
            Widgets.toggleClass(
                    this,
                    "number",
                    field.filter(chosen -> chosen.type() == ColumnType.NUMBER).isPresent());
        }

        @Override
        protected void updateItem(@Nullable Preview cell, boolean empty) {
            super.updateItem(cell, empty);
            Optional<String> objection = Optional.ofNullable(cell).flatMap(Preview::objection);
            setText(cell == null ? null : shown(cell));
            pseudoClassStateChanged(Widgets.INVALID, objection.isPresent());
            objection.ifPresentOrElse(reason -> Widgets.hinted(this, reason), () -> setTooltip(null));
        }

        /** A month's name shows at a glance how a date was read. */
        private String shown(Preview cell) {
            String text = cell.text();
            return Optional.of(text)
                    .filter(iso -> isDate && cell.objection().isEmpty())
                    .flatMap(Times::parse)
                    .map(time -> DateTimeFormatter.ofPattern(
                                    text.endsWith("T00:00:00.000Z") ? "d MMM uuuu" : "d MMM uuuu, HH:mm 'UTC'",
                                    Locale.ENGLISH)
                            .format(time.atZone(ZoneOffset.UTC)))
                    .orElseGet(() ->
                            text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("\\R", " "));
        }
    }
}

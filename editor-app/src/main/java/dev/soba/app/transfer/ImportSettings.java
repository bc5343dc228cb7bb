package dev.soba.app.transfer;

import dev.soba.app.database.Parts;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.importing.ImportFile;
import dev.soba.backend.importing.ImportOptions;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.spelling.Conventions;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Where the rows go, and how the file is read. */
final class ImportSettings extends HBox {
    private static final List<Map.Entry<String, String>> ENCODINGS = List.of(
            Map.entry("UTF-8", "UTF-8"),
            Map.entry("windows-1252", "Western"),
            Map.entry("windows-1250", "Central European"),
            Map.entry("windows-1251", "Cyrillic"),
            Map.entry("x-MacRoman", "Mac Roman"),
            Map.entry("Shift_JIS", "Japanese"),
            Map.entry("GB18030", "Chinese"));
    private static final int OFFERED_HEADER_ROWS = 10;

    private final ImportViewModel model;

    ImportSettings(ImportViewModel model) {
        this.model = model;
        getStyleClass().add("import-settings");
    }

    void show(Optional<ImportPlan> plan) {
        Optional<ImportFile> file = plan.map(ImportPlan::file);
        ImportOptions options = model.options();
        getChildren()
                .setAll(
                        Parts.captioned("Into table", table()),
                        Parts.captioned(
                                "Encoding",
                                encoding(file.map(ImportFile::encoding).or(options::encoding))));
        if (file.isEmpty() || file.get().separator().isPresent()) {
            add(
                    "Separator",
                    file.flatMap(ImportFile::separator).or(options::separator),
                    List.of(',', ';', '\t', '|'),
                    ImportSettings::separatorName,
                    chosen -> model.readWith(
                            new ImportOptions(options.encoding(), Optional.of(chosen), options.headerRow())));
            add(
                    "Header",
                    file.flatMap(ImportFile::headerRow).or(options::headerRow),
                    IntStream.rangeClosed(0, OFFERED_HEADER_ROWS).boxed().toList(),
                    row -> row == 0 ? "None" : "Row " + row,
                    chosen -> model.readWith(
                            new ImportOptions(options.encoding(), options.separator(), Optional.of(chosen))));
        }
        plan.filter(ready -> ready.fields().stream()
                        .flatMap(Optional::stream)
                        .anyMatch(field -> field.type() == ColumnType.DATE))
                .ifPresent(ready -> add(
                        "Times are in",
                        Optional.of(ready.conventions().zone()),
                        List.of(ZoneOffset.UTC, ZoneId.systemDefault()),
                        zone -> zone.equals(ZoneOffset.UTC) ? "UTC" : "Local time",
                        zone -> model.answer(given -> new Conventions(given.decimalMark(), given.dateOrder(), zone))));
    }

    private Node table() {
        Dropdown dropdown = Widgets.styled(new Dropdown(), "import-table");
        String name = model.tableName().get();
        dropdown.showChoice(name.isEmpty() || model.tableNames().contains(name) ? name : name + " (new)", null);
        dropdown.setOnAction(event -> OptionList.showUnder(
                dropdown,
                model.tableNames().stream()
                        .map(table -> OptionList.Option.of(
                                "", table, Feather.GRID, () -> model.tableName().set(table)))
                        .toList(),
                model.tableName()::set));
        return dropdown;
    }

    private Node encoding(Optional<Charset> present) {
        ImportOptions options = model.options();
        String shown = present.map(Charset::name)
                .map(name -> ENCODINGS.stream()
                        .filter(known -> known.getKey().equals(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(name))
                .orElse("Automatic");
        return TransferParts.choice(
                shown,
                ENCODINGS.stream()
                        .filter(known -> Charset.isSupported(known.getKey()))
                        .toList(),
                Map.Entry::getValue,
                chosen -> model.readWith(new ImportOptions(
                        Optional.of(Charset.forName(chosen.getKey())), options.separator(), options.headerRow())));
    }

    private <T> void add(
            String caption, Optional<T> present, List<T> values, Function<T, String> nameOf, Consumer<T> onChoose) {
        getChildren()
                .add(Parts.captioned(
                        caption,
                        TransferParts.choice(present.map(nameOf).orElse("Automatic"), values, nameOf, onChoose)));
    }

    private static String separatorName(char separator) {
        return switch (separator) {
            case ',' -> "Comma";
            case ';' -> "Semicolon";
            case '\t' -> "Tab";
            case '|' -> "Bar";
            default -> String.valueOf(separator);
        };
    }
}

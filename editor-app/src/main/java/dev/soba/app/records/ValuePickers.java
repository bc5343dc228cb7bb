package dev.soba.app.records;

import atlantafx.base.controls.Calendar;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Picker;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DateCell;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.kordamp.ikonli.feather.Feather;

/** The editors that need more room than a cell. The grid and the form for a new record share them. */
record ValuePickers(BrowserViewModel browser, Thumbnails thumbnails) {
    private static final int PREVIEW_SIZE = 160;
    private static final KeyCombination SAVE_KEYS = KeyCombination.valueOf("Shortcut+Enter");

    Calendar calendar(JsonNode value, Consumer<LocalDate> onDay) {
        Calendar calendar = new Calendar(
                browser.notation().timeOf(value).map(ZonedDateTime::toLocalDate).orElse(null));
        calendar.setShowWeekNumbers(false);
        // Choosing the day that is chosen already changes no property, but is a choice all the same.
        calendar.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            Node hit = (Node) click.getTarget();
            if ((hit instanceof DateCell ? hit : hit.getParent()) instanceof DateCell cell && cell.getItem() != null) {
                onDay.accept(cell.getItem());
            }
        });
        return calendar;
    }

    void pickDay(Node anchor, JsonNode value, Consumer<JsonNode> onValue) {
        Picker picker = new Picker(anchor);
        Calendar calendar = calendar(value, day -> {
            picker.close();
            onValue.accept(browser.notation().onDay(value, day));
        });
        StackPane card = Looks.dressed(new StackPane(calendar), "day-picker");
        card.setPrefSize(264, 280);
        picker.show(card);
        calendar.requestFocus();
    }

    void pickRecords(Node anchor, Column column, JsonNode value, String words, Consumer<JsonNode> onValue) {
        Picker picker = new Picker(anchor);
        RecordPicker records = new RecordPicker(browser, column, value, onValue, picker::close);
        picker.show(records);
        records.startWith(words);
    }

    void pickFile(Node anchor, Column column, JsonNode value, Consumer<JsonNode> onValue) {
        Picker picker = new Picker(anchor);
        Label status = Widgets.label(
                value.isNull()
                        ? "Drop a file here, or choose one."
                        : browser.notation().shown(column, value),
                "file-name");
        Consumer<JsonNode> finish = result -> {
            picker.close();
            onValue.accept(result);
        };
        Consumer<Path> upload = file -> {
            status.setText("Uploading…");
            browser.upload(file, finish, reason -> {
                status.setText(reason);
                status.setWrapText(true);
                Widgets.toggleClass(status, "error-text", true);
            });
        };
        Button choose = Widgets.button(
                value.isNull() ? "Choose a File…" : "Replace…",
                () -> chooseFile(anchor).ifPresent(upload),
                "accent",
                "small");
        HBox actions = Widgets.styled(Parts.line(choose), "file-actions");
        if (!value.isNull()) {
            actions.getChildren().add(Widgets.button("Save…", () -> saveCopy(anchor, value.asText()), "small"));
        }
        if (!value.isNull() && !column.required()) {
            actions.getChildren().add(Widgets.button("Remove", () -> finish.accept(NullNode.getInstance()), "small"));
        }
        Node preview =
                value.isNull() ? Widgets.icon(Feather.UPLOAD_CLOUD) : thumbnails.of(value.asText(), PREVIEW_SIZE);
        VBox card = Looks.dressed(new VBox(preview, status, actions), "file-picker");
        card.setPrefSize(270, value.isNull() ? 150 : PREVIEW_SIZE + 110);
        acceptFiles(card, () -> true, upload);
        picker.show(card);
        choose.requestFocus();
    }

    static void acceptFiles(Node target, BooleanSupplier when, Consumer<Path> onFile) {
        target.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && when.getAsBoolean()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(drag -> {
            drag.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(onFile);
            drag.setDropCompleted(true);
        });
    }

    private static Optional<Path> chooseFile(Node anchor) {
        return Optional.ofNullable(
                        new FileChooser().showOpenDialog(anchor.getScene().getWindow()))
                .map(File::toPath);
    }

    private void saveCopy(Node anchor, String name) {
        FileChooser chooser = new FileChooser();
        chooser.setInitialFileName(Uploads.originalName(name));
        Optional.ofNullable(chooser.showSaveDialog(anchor.getScene().getWindow()))
                .ifPresent(target -> browser.background()
                        .run(
                                Errands.explained(() -> Files.write(
                                        target.toPath(),
                                        browser.source()
                                                .data()
                                                .uploads()
                                                .find(name)
                                                .bytes())),
                                saved -> browser.history().report("Saved %s.".formatted(saved)),
                                browser.history()::refuse));
    }

    /** Edits long text, or JSON that is checked while it is typed. */
    void editAtLength(Node anchor, Column column, String text, Consumer<JsonNode> onValue) {
        boolean isJson = column.type() != ColumnType.STRING;
        TextArea area = Widgets.styled(new TextArea(isJson ? indented(column, text) : text), isJson ? "mono" : "prose");
        area.setWrapText(!isJson);
        area.setPrefRowCount(14);
        area.setAccessibleText(column.name());
        String untouched = area.getText();
        Label verdict = Widgets.paragraph("", "verdict");
        Sheet sheet = new Sheet(column.name(), 620)
                .content(Looks.dressed(new VBox(8, area, verdict), "long-editor"))
                .cancellable();
        Button save = sheet.primary(
                "Save",
                sheet.closing(() -> onValue.accept(
                        // The control drops characters such as a carriage return, which merely looking must not do.
                        browser.notation()
                                .readTyped(column, area.getText().equals(untouched) ? text : area.getText()))));
        area.textProperty().subscribe(typed -> {
            Optional<String> objection = objectionTo(column, typed);
            verdict.setText(objection.orElse(SAVE_KEYS.getDisplayText().replace("↵", "Enter") + " saves."));
            Widgets.toggleClass(verdict, "error-text", objection.isPresent());
            area.pseudoClassStateChanged(Widgets.INVALID, objection.isPresent());
            save.setDisable(objection.isPresent());
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (SAVE_KEYS.match(key)) {
                save.fire();
                key.consume();
            }
        });
        sheet.show(anchor);
        area.end();
    }

    private Optional<String> objectionTo(Column column, String text) {
        try {
            browser.notation().readTyped(column, text);
            return Optional.empty();
        } catch (RefusedException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    private String indented(Column column, String text) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE);
        try {
            return text.isBlank()
                    ? ""
                    : new JsonMapper()
                            .writer(printer)
                            .writeValueAsString(browser.notation().readTyped(column, text));
        } catch (RefusedException | JsonProcessingException unfinished) {
            return text;
        }
    }

    static String promptFor(Column column) {
        return switch (column.type()) {
            case DATE -> "YYYY-MM-DD hh:mm";
            case GEO_POINT -> "Latitude, longitude";
            case OBJECT -> "{\"key\": \"value\"}";
            case ARRAY -> "[\"one\", \"two\"]";
            default -> "";
        };
    }

    /** Whether a text field can hold the text without dropping any of it or slowing down. */
    static boolean fitsOneLine(String text) {
        return text.length() <= 2000 && text.chars().noneMatch(Character::isISOControl);
    }
}

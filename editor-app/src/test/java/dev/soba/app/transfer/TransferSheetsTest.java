package dev.soba.app.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.ui.Background;
import dev.soba.app.ui.PatientRobot;
import dev.soba.app.ui.Theme;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferSheetsTest extends PatientRobot {
    @TempDir
    Path folder;

    private final StackPane root = new StackPane();
    private final Background background = Background.onThreads();

    @Override
    public void start(Stage stage) {
        stage.setScene(new Theme(new SimpleBooleanProperty()).scene(root, 1280, 800));
        stage.show();
    }

    private void press(String text) {
        await(() -> lookup(text).tryQuery().filter(node -> !node.isDisabled()).isPresent());
        clickOn(text);
    }

    @Test
    void importsASheetAfterAskingAndExportsItAgain() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Orders.csv"),
                "Orders in spring\n\nItem;Day;Price;Paid;Note\nTea;03/04/2026;4,50;yes;x\nCafé;05/04/2026;1.203,00;no;y\n");
        try (BackendData data = BackendData.open(folder.resolve("data"))) {
            List<String> imported = new CopyOnWriteArrayList<>();
            interact(() -> {
                ImportSheet sheet = new ImportSheet(data, Optional.empty(), background, imported::add);
                sheet.show(root);
                sheet.open(file);
            });
            await(() -> lookup("Import 2 Records").tryQuery().isPresent());
            assertThat(lookup("Import 2 Records").query().isDisabled()).isTrue();
            press("3 April 2026");
            await(() -> lookup("5 Apr 2026").tryQuery().isPresent());
            interact(() ->
                    lookup(".import-preview .dropdown").nth(4).queryButton().fire());
            press("Leave out");
            press("Import 2 Records");
            await(() -> !imported.isEmpty());
            assertThat(imported).containsExactly("Orders");

            Path saved = folder.resolve("saved.json");
            RecordExportSheet records = onFx(() ->
                    new RecordExportSheet(data, "Orders", Query.where(Filter.equalTo("Item", "Café")), background));
            interact(() -> records.show(root));
            press("JSON");
            interact(() -> records.saveTo(saved));
            await(() -> root.getChildren().isEmpty());
            assertThat(saved)
                    .content(UTF_8)
                    .contains("\"Item\":\"Café\",\"Day\":\"2026-04-05T00:00:00.000Z\",\"Price\":1203,\"Paid\":false}")
                    .doesNotContain("Tea");

            SchemaExportSheet schema = onFx(() -> new SchemaExportSheet(data, background));
            interact(() -> schema.show(root));
            press("Supabase");
            await(() -> lookup(".dump")
                    .queryTextInputControl()
                    .getText()
                    .contains("ALTER TABLE \"Orders\" ENABLE ROW LEVEL SECURITY"));
            press("MySQL");
            press("Copy");
            await(() ->
                    String.valueOf(Clipboard.getSystemClipboard().getString()).contains("CREATE TABLE `Orders`"));
            clickOn(".toggle-switch .thumb");
            interact(() -> schema.saveTo(saved));
            await(() -> root.getChildren().isEmpty());
            assertThat(saved).content(UTF_8).contains("INSERT INTO `Orders`", "'Café'");
        }
    }

    @Test
    void namesTheTableAfterTheLastFileAndKeepsTheKeysAfterARefusal() throws IOException {
        Path first = Files.writeString(folder.resolve("First.csv"), "size\n1\n");
        Path second = Files.writeString(folder.resolve("Second.csv"), "size\n1\nbig\n");
        try (BackendData data = BackendData.open(folder.resolve("data"))) {
            TextField behind = new TextField();
            ImportSheet sheet = onFx(() -> new ImportSheet(data, Optional.empty(), background, table -> {}));
            interact(() -> {
                root.getChildren().add(behind);
                sheet.show(root);
                sheet.open(first);
            });
            await(() -> lookup("First (new)").tryQuery().isPresent());
            interact(() -> sheet.open(second));
            await(() -> lookup("Second (new)").tryQuery().isPresent());

            press("String");
            press("Number");
            press("Import 2 Records");
            await(() -> lookup("Nothing was imported: Row 3, column “size”: “big” is not a number.")
                    .tryQuery()
                    .isPresent());
            interact(behind::requestFocus);
            await(() -> !behind.isFocused());
            type(KeyCode.ESCAPE);
            await(() -> root.getChildren().equals(List.of(behind)));
        }
    }

    @Test
    void enterImportsTheFileThatWasJustChosen() throws IOException {
        Path file = Files.writeString(folder.resolve("Sizes.csv"), "size\n1\n");
        try (BackendData data = BackendData.open(folder.resolve("data"))) {
            List<String> imported = new CopyOnWriteArrayList<>();
            ImportSheet sheet = onFx(() -> new ImportSheet(data, Optional.empty(), background, imported::add));
            interact(() -> sheet.show(root));
            interact(() -> lookup("Choose a File…").query().requestFocus());
            interact(() -> sheet.open(file));
            await(() -> lookup("Import 1 Record").tryQuery().isPresent());
            type(KeyCode.ENTER);
            await(() -> imported.contains("Sizes"));
        }
    }
}

package dev.soba.app.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.ui.Background;
import dev.soba.app.ui.PatientRobot;
import dev.soba.app.ui.Theme;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.DateCell;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks the browser's flows in a real window, on a real backend. */
class RecordBrowserTest extends PatientRobot {
    private final List<String> followed = new CopyOnWriteArrayList<>();
    private final StackPane root = new StackPane();

    @TempDir
    Path folder;

    private Backend backend;
    private Shop shop;
    private RecordBrowser browser;

    @Override
    public void start(Stage ignored) {
        Stage stage = new Stage();
        stage.setScene(new Theme(new SimpleBooleanProperty()).scene(root, 1300, 560));
        stage.show();
        stage.requestFocus();
    }

    @BeforeEach
    void startBackend() throws IOException {
        backend = Backend.start(folder, ServerOptions.onPort(Backend.ANY_PORT));
        shop = Shop.in(backend.data());
    }

    @AfterEach
    void closeAll() {
        interact(() -> {
            browser.close();
            root.getScene().getWindow().hide();
        });
        backend.close();
    }

    private void open() {
        interact(() -> {
            browser = new RecordBrowser(
                    backend, Shop.PRODUCTS, Background.onThreads(), (table, id) -> followed.add(table + "/" + id));
            root.getChildren().add(browser);
        });
    }

    private Optional<RecordCell> findCell(int row, String field) {
        return root.lookupAll(".record-cell").stream()
                .map(RecordCell.class::cast)
                .filter(cell -> cell.getIndex() == row
                        && cell.getParent().isVisible()
                        && !cell.isEmpty()
                        && cell.column().name().equals(field))
                .findFirst();
    }

    private RecordCell cell(int row, String field) {
        await(() -> findCell(row, field).isPresent());
        return onFx(() -> findCell(row, field).orElseThrow());
    }

    private void awaitCell(int row, String field, String text) {
        await(() ->
                findCell(row, field).filter(cell -> text.equals(cell.getText())).isPresent());
    }

    private void awaitText(String text) {
        await(() -> lookup(text).tryQuery().isPresent());
    }

    private void awaitStored(String id, String field, String json) {
        await(() -> shop.product(id).path(field).equals(Shop.parse(json)));
    }

    private void fill(String query, String text) {
        await(() -> lookup(query).tryQuery().isPresent());
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    /** Quicker than the robot, which is kept for where the way through the window system matters. */
    private void send(KeyCode code, boolean shift, boolean shortcut) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        interact(() -> root.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", code, shift, shortcut && !mac, false, shortcut && mac)));
    }

    private void hit(KeyCode code) {
        send(code, false, false);
    }

    private void shortcut(KeyCode code) {
        send(code, false, true);
    }

    private void activate(String query) {
        awaitText(query);
        interact(() -> {
            ButtonBase button = lookup(query).queryAs(ButtonBase.class);
            button.requestFocus();
            button.fire();
        });
    }

    @Test
    void cellsAreEditedLikeASpreadsheetWhileTheAppWrites() throws IOException {
        List<String> ids = shop.addItems(3);
        String id = ids.get(0);
        String maker = shop.add(Shop.MAKERS, "{'name': 'Acme'}");
        shop.add(Shop.MAKERS, "{'name': 'Bolt'}");
        open();

        clickOn(cell(0, "name")).write("Tea");
        shop.change(ids.get(1), "{'price': 77}");
        backend.data().records().apply(Caller.ADMIN, Write.delete(Shop.PRODUCTS, ids.get(2)), View.PLAIN);
        shop.change(id, "{'brand new': 1}");
        awaitCell(1, "price", "77");
        write("s").push(KeyCode.TAB);
        awaitStored(id, "name", "'Teas'");
        await(() -> findCell(2, "name").isEmpty());

        write("x");
        hit(KeyCode.ENTER);
        awaitText("“x” is not a number.");
        hit(KeyCode.ESCAPE);
        awaitCell(0, "price", "0");
        write("4.5");
        clickOn(cell(0, "inStock"));
        awaitStored(id, "price", "4.5");
        push(KeyCode.SPACE);
        awaitStored(id, "inStock", "true");

        hit(KeyCode.RIGHT);
        hit(KeyCode.ENTER);
        await(() -> lookup(".day-cell.today").tryQuery().isPresent());
        DateCell today = onFx(() -> lookup(".day-cell.today").query());
        String day = onFx(today::getItem).toString();
        clickOn(today);
        awaitCell(0, "released", day);

        hit(KeyCode.TAB);
        write("acm");
        await(() -> lookup("Acme").tryQuery().isPresent()
                && lookup(".record-picker .list-view")
                                .queryListView()
                                .getItems()
                                .size()
                        == 1);
        hit(KeyCode.ENTER);
        awaitStored(id, "maker", "'" + maker + "'");
        hit(KeyCode.TAB);
        hit(KeyCode.ENTER);
        clickOn("Bolt");
        activate("Done");
        await(() -> shop.sellersOf(id).size() == 1);
        clickOn(".holds-pointer .follow");
        assertThat(followed).containsExactly(Shop.MAKERS + "/" + maker);

        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB), "png", png);
        shop.change(
                id,
                "{'photo': '%s'}"
                        .formatted(
                                backend.data().uploads().save("tea.png", new ByteArrayInputStream(png.toByteArray()))));
        awaitCell(0, "photo", "tea.png");
        await(() -> lookup(".holds-file .image-view").queryAs(ImageView.class).getImage() != null);

        hit(KeyCode.TAB);
        hit(KeyCode.TAB);
        hit(KeyCode.TAB);
        hit(KeyCode.ENTER);
        fill(".long-editor .text-area", "{\n\"a\": }");
        awaitText("This is not JSON. Look at line 2, near character 6.");
        fill(".long-editor .text-area", "{\"a\": [1]}");
        activate("Save");
        awaitStored(id, "details", "{'a': [1]}");
        hit(KeyCode.TAB);
        write("1, 2");
        hit(KeyCode.ENTER);
        awaitCell(0, "origin", "1, 2");

        shortcut(KeyCode.HOME);
        hit(KeyCode.RIGHT);
        send(KeyCode.RIGHT, true, false);
        shortcut(KeyCode.C);
        hit(KeyCode.DOWN);
        shortcut(KeyCode.V);
        awaitCell(1, "price", "4.5");
        assertThat(shop.product(ids.get(1)).path("inStock").asBoolean()).isTrue();
        hit(KeyCode.DELETE);
        awaitCell(1, "price", "");
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        awaitCell(1, "price", "77");
    }

    @Test
    void recordsAreCreatedFoundAndDeleted() {
        open();
        awaitText("No records yet");
        activate(".new-record");
        activate("Create");
        awaitText("This field is required.");
        fill("#field-name", "Widget Pro");
        fill("#field-price", "99.99");
        activate("#field-inStock");
        activate("Create");
        awaitCell(0, "price", "99.99");
        awaitText("1 record");

        backend.data().tables().clear(Shop.PRODUCTS);
        awaitText("No records yet");
        shop.addItems(120);
        awaitText("120 records");
        activate(".next-page");
        awaitCell(0, "name", "Item 50");
        clickOn("#header-price");
        awaitCell(0, "name", "Item 0");
        clickOn("#header-price");
        awaitCell(0, "name", "Item 119");

        fill(".browser-toolbar .search-field", "item 5");
        awaitText("11 matching records");
        activate(".filter-button");
        activate(".add-test");
        fill(".value-picker .search-field", "price");
        hit(KeyCode.ENTER);
        activate(".rule-operator");
        clickOn("is more than");
        fill(".rule-value", "56");
        hit(KeyCode.ENTER);
        hit(KeyCode.ESCAPE);
        awaitText("3 matching records");

        activate(".tick-all");
        awaitText("3 records selected");
        activate("Delete…");
        awaitText("Delete 3 records?");
        activate(".sheet-card .danger");
        awaitText("No records match");
        activate("Show All Records");
        awaitText("117 records");
        clickOn(cell(0, "name"));
        shortcut(KeyCode.Z);
        awaitText("120 records");

        activate(".columns-button");
        activate(".column-list > .check-box");
        hit(KeyCode.ESCAPE);
        await(() -> lookup("#header-name").tryQuery().isEmpty());
        drag("#header-released").moveBy(-40, 0).dropTo("#header-price");
        await(() -> findCell(0, "released").orElseThrow().columnIndex()
                < findCell(0, "inStock").orElseThrow().columnIndex());

        backend.data()
                .tables()
                .change(
                        Shop.PRODUCTS,
                        table -> IntStream.range(0, 100)
                                .mapToObj(number -> Column.of("extra" + number, ColumnType.NUMBER))
                                .reduce(table, Table::with, (one, other) -> one));
        awaitText("#header-extra99");
        interact(() -> lookup(".record-table").query().requestFocus());
        shortcut(KeyCode.END);
        await(() -> findCell(49, "extra99").isPresent());
        assertThat(onFx(() -> findCell(49, "extra0"))).as("a cell out of sight").isEmpty();
    }
}

package dev.soba.app.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.ui.Background;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.core.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserViewModelTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    private final Deque<Runnable> work = new ArrayDeque<>();
    private boolean paused;
    private BackendData data;
    private Shop shop;
    private BrowserViewModel browser;

    @BeforeEach
    void openShop(@TempDir Path folder) throws IOException {
        data = BackendData.open(folder);
        shop = Shop.in(data);
    }

    @AfterEach
    void closeShop() {
        data.close();
    }

    private void open(String table) {
        Executor worker = task -> {
            if (paused) {
                work.add(task);
            } else {
                task.run();
            }
        };
        browser = new BrowserViewModel(data, table, new Background(worker, Runnable::run), NEW_YORK);
        browser.open();
    }

    private List<String> openItems(int count) {
        List<String> ids = shop.addItems(count);
        open(Shop.PRODUCTS);
        return ids;
    }

    private void resume() {
        paused = false;
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    private List<String> shown(String field) {
        return browser.page().shown().rows().stream()
                .map(row -> row.get(field).asText(""))
                .toList();
    }

    private Column column(String name) {
        return browser.page().shown().table().requireColumn(name);
    }

    private String notice() {
        return browser.history().noticeProperty().getValue().text();
    }

    private void paste(int row, String field, String text) {
        browser.selection().select(Range.at(row, browser.columns().visible().indexOf(column(field))));
        browser.paste(text);
    }

    @Test
    void thePageComesBeforeTheCount() {
        paused = true;
        openItems(120);
        while (!browser.page().shown().isLoaded()) {
            work.remove().run();
        }
        assertThat(shown("name")).hasSize(50).startsWith("Item 0");
        assertThat(browser.page().totalProperty().getValue()).isEmpty();
        resume();
        assertThat(browser.page().totalProperty().getValue()).hasValue(120);
    }

    @Test
    void searchingSortingAndPagingWorkTogether() {
        List<String> ids = openItems(160);
        browser.page().turnTo(2);
        browser.page().search("ITEM 1");
        browser.page().cycleSort("price");
        browser.page().cycleSort("price");
        assertThat(browser.page().totalProperty().getValue()).hasValue(71);
        assertThat(shown("price")).startsWith("159", "158");
        browser.page().turnTo(1);
        assertThat(shown("price")).hasSize(21).endsWith("10", "1");
        browser.page().search(ids.get(7));
        assertThat(shown("name")).containsExactly("Item 7");
        browser.page().search("%");
        assertThat(shown("name")).isEmpty();
        browser.page().cycleSort("price");
        browser.page().search("");
        assertThat(shown("price")).startsWith("0", "1");
    }

    @Test
    void aPageThatIsEmptiedGivesWayToTheLast() {
        List<String> ids = openItems(51);
        browser.page().turnTo(1);
        browser.delete(List.of(ids.get(50)));
        assertThat(shown("name")).hasSize(50);
    }

    @Test
    void aRecordOnAnotherPageIsRevealedAlone() {
        List<String> ids = openItems(60);
        browser.reveal(ids.get(3));
        assertThat(browser.selection().selectedRows()).extracting(Row::id).containsExactly(ids.get(3));
        assertThat(shown("name")).hasSize(50);
        browser.reveal(ids.get(55));
        assertThat(shown("name")).containsExactly("Item 55");
    }

    private List<String> matches(String rules) {
        Criteria criteria = Criteria.ALL.withRules(Shop.parse(rules)).withOrder(Optional.of(Query.Order.by("name")));
        return browser.source().page(criteria, 0, 50, List.of()).rows().stream()
                .map(row -> row.get("name").asText())
                .toList();
    }

    @Test
    void filtersNestAndPassOverUnfinishedConditions() {
        openItems(10);
        assertThat(matches("""
                {'combinator': 'or', 'rules': [
                  {'property': 'name', 'operator': 'equal to'},
                  {'property': 'price', 'operator': 'less than', 'value': 1},
                  {'combinator': 'and', 'rules': [
                    {'property': 'price', 'operator': 'greater than', 'value': 7},
                    {'property': 'sellers', 'operator': 'not exist'}]}]}""")).containsExactly("Item 0", "Item 8", "Item 9");
    }

    @Test
    void aDayInAFilterIsTheWholeDay() {
        shop.add(Shop.PRODUCTS, "{'name': 'day', 'released': '2026-03-01'}");
        shop.add(Shop.PRODUCTS, "{'name': 'eve', 'released': '2026-03-01T03:00Z'}");
        shop.add(Shop.PRODUCTS, "{'name': 'late', 'released': '2026-03-02T03:00Z'}");
        shop.add(Shop.PRODUCTS, "{'name': 'next', 'released': '2026-03-02'}");
        shop.add(Shop.PRODUCTS, "{'name': 'none'}");
        open(Shop.PRODUCTS);
        String rule = "{'rules': [{'property': 'released', 'operator': '%s', 'value': '2026-03-01T05:00:00.000Z'}]}";
        assertThat(matches(rule.formatted("equal to"))).containsExactly("day", "late");
        assertThat(matches(rule.formatted("less than"))).containsExactly("eve");
        assertThat(matches(rule.formatted("greater than"))).containsExactly("next");
    }

    @Test
    void timesAreLocalAndDaysHaveNoZone() {
        String id = openItems(1).get(0);
        Map.of(
                        "2026-03-01", "2026-03-01T00:00:00.000Z",
                        "1 March 2026 2:30 pm", "2026-03-01T19:30:00.000Z",
                        "2026-03-01T14:30+01:00", "2026-03-01T13:30:00.000Z",
                        "2026-11-01T06:30:01.500Z", "2026-11-01T06:30:01.500Z")
                .forEach((typed, stored) -> {
                    browser.cells().type(id, column("released"), typed);
                    JsonNode value = shop.product(id).path("released");
                    assertThat(value.asText()).isEqualTo(stored);
                    assertThat(browser.notation()
                                    .readTyped(
                                            column("released"),
                                            browser.notation().typed(column("released"), value)))
                            .isEqualTo(value);
                });
    }

    @Test
    void aRefusedValueStaysInItsCellWithTheReason() {
        List<String> ids = openItems(2);
        assertThat(browser.cells().type(ids.get(0), column("price"), "cheap")).isFalse();
        browser.cells().type(ids.get(0), column("name"), "Item 1");
        Row row = browser.page().shown().rows().get(0);
        assertThat(browser.cells().textOf(row, column("price"))).isEqualTo("cheap");
        assertThat(browser.cells().textOf(row, column("name"))).isEqualTo("Item 1");
        assertThat(browser.cells()
                        .refusalAt(new Place(row.id(), "name"))
                        .orElseThrow()
                        .reason())
                .contains("must be unique");
        assertThat(browser.dismiss()).isTrue();
        assertThat(browser.cells().textOf(row, column("name"))).isEqualTo("Item 0");
    }

    @Test
    void anEditShowsAtOnceAndUndoWaitsForIt() {
        String id = openItems(1).get(0);
        browser.cells().type(id, column("price"), "5");
        paused = true;
        browser.cells().type(id, column("price"), "6");
        assertThat(browser.cells().textOf(browser.page().shown().rows().get(0), column("price")))
                .isEqualTo("6");
        browser.history().undo();
        resume();
        assertThat(shown("price")).containsExactly("5");
        browser.history().redo();
        assertThat(shown("price")).containsExactly("6");
    }

    @Test
    void undoLeavesWhatTheAppChangedInOtherFields() {
        String id = openItems(1).get(0);
        browser.cells().type(id, column("price"), "5");
        shop.change(id, "{'note': 'from the app'}");
        browser.history().undo();
        assertThat(shown("price")).containsExactly("0");
        assertThat(shown("note")).containsExactly("from the app");
    }

    @Test
    void undoingADeletionRestoresIdsTimesAndRelationsInBothDirections() {
        data.tables().change(Shop.MAKERS, table -> table.with(Column.of("partners", ColumnType.RELATION, Shop.MAKERS)));
        String one = shop.add(Shop.MAKERS, "{}");
        String other = shop.add(
                Shop.MAKERS, "{'name': 'Other', 'partners': ['%s'], 'ACL': {'*': {'read': true}}}".formatted(one));
        String product = shop.add(Shop.PRODUCTS, "{'name': 'Tea', 'sellers': ['%s', '%s']}".formatted(one, other));
        data.tables()
                .change(
                        Shop.MAKERS,
                        table -> table.with(table.requireColumn("name").withDefault(Json.of("Unnamed"))));
        open(Shop.MAKERS);
        List<Row> before = browser.page().shown().rows();
        ObjectNode owner = shop.product(product);
        browser.delete(List.of(one, other));
        for (int round = 0; round < 2; round++) {
            assertThat(shop.sellersOf(product)).isEmpty();
            browser.history().undo();
            assertThat(browser.page().shown().rows()).containsExactlyInAnyOrderElementsOf(before);
            assertThat(shop.sellersOf(product)).containsExactlyInAnyOrder(one, other);
            assertThat(shop.product(product)).isEqualTo(owner);
            browser.history().redo();
        }
    }

    @Test
    void anUndoThatIsRefusedChangesNothingAndCanBeTriedAgain() {
        List<String> ids = openItems(2);
        browser.delete(ids);
        String rival = shop.add(Shop.PRODUCTS, "{'name': 'Item 1'}");
        browser.history().undo();
        assertThat(notice()).contains("cannot be undone", "unique");
        assertThat(shop.all(Shop.PRODUCTS)).hasSize(1);
        shop.change(rival, "{'name': 'Rival'}");
        browser.history().undo();
        assertThat(shown("name")).containsExactly("Item 0", "Item 1", "Rival");
    }

    @Test
    void aRemovedFieldIsNeverBroughtBack() {
        String id = openItems(1).get(0);
        browser.cells().type(id, column("price"), "5");
        data.tables().change(Shop.PRODUCTS, table -> table.withoutColumn("price"));
        browser.history().undo();
        browser.page().refresh();
        assertThat(browser.columns().visible()).extracting(Column::name).doesNotContain("price");
        assertThat(browser.history().nextUndoProperty().getValue()).isEmpty();
    }

    @Test
    void aCopiedRangePastesAsTheSameValues() {
        String maker = shop.add(Shop.MAKERS, "{}");
        String photo = data.uploads().save("a, b.png", new ByteArrayInputStream(new byte[1]));
        List<String> ids = shop.addItems(2);
        shop.change(ids.get(0), """
                {'price': -1.25, 'inStock': false, 'released': '2026-03-01T12:00:01.250Z', 'maker': '%s', 'sellers': ['%1$s'],
                 'photo': '%s', 'details': {'a': ['b']}, 'origin': {'latitude': 1.5, 'longitude': -2}}""".formatted(maker, photo));
        open(Shop.PRODUCTS);
        for (String note : List.of("=1+1", "'=1", "'plain", "two\nlines\tand \"quotes\"", " 007 ", "#1", "")) {
            browser.cells().type(ids.get(0), column("note"), note);
            browser.selection().select(new Range(0, 1, 0, 12));
            paste(1, "price", browser.copy());
            List<Row> rows = browser.page().shown().rows();
            data.tables().get(Shop.PRODUCTS).columns().stream()
                    .skip(1)
                    .map(Column::name)
                    .forEach(field -> assertThat(rows.get(1).get(field))
                            .as(field)
                            .isEqualTo(rows.get(0).get(field)));
        }
    }

    @Test
    void copiedTextNeverStartsAFormula() {
        shop.add(Shop.PRODUCTS, "{'name': '=SUM(A1)', 'price': -3}");
        open(Shop.PRODUCTS);
        browser.selection().select(new Range(0, 0, 0, 1));
        assertThat(browser.copy()).isEqualTo("'=SUM(A1)\t-3");
    }

    @Test
    void aPasteIsAllOrNothing() {
        openItems(2);
        List<ObjectNode> before = shop.all(Shop.PRODUCTS);
        paste(0, "name", "Tea\t1\nCoffee\tdear");
        assertThat(notice()).isEqualTo("Nothing was pasted. Row 2, column “price”: “dear” is not a number.");
        paste(0, "name", "Tea\nTea");
        assertThat(notice()).contains("unique");
        paste(0, "maker", "nobody");
        assertThat(notice()).contains("no record with the id “nobody”");
        paste(0, "updatedAt", "a\tb");
        assertThat(notice()).contains("room for 1");
        paste(0, "note", "a\n".repeat(Paste.MOST_ROWS + 1));
        assertThat(notice()).contains("10,000 rows");
        assertThat(shop.all(Shop.PRODUCTS)).isEqualTo(before);
    }

    @Test
    void aPasteRunsPastThePageIntoNewRecordsAsOneStep() {
        openItems(51);
        paste(49, "name", "Tea\t1\r\nCoffee\t2\r\nCocoa\t3\r\n");
        assertThat(shop.all(Shop.PRODUCTS))
                .extracting(record -> record.path("name").asText())
                .endsWith("Item 48", "Tea", "Coffee", "Cocoa");
        browser.history().undo();
        assertThat(shop.all(Shop.PRODUCTS))
                .extracting(record -> record.path("name").asText())
                .endsWith("Item 49", "Item 50");
    }

    @Test
    void quotesThatExcelLeftInACellStayText() {
        openItems(2);
        paste(0, "note", "\"Hello\" she said\nnext");
        assertThat(shown("note")).containsExactly("\"Hello\" she said", "next");
        paste(0, "note", "\"open\nlast");
        assertThat(shown("note")).containsExactly("\"open", "last");
        paste(0, "note", "5\" nail\n\"two\nlines\n\"\n");
        assertThat(shown("note")).containsExactly("5\" nail", "two\nlines\n");
    }

    @Test
    void oneValueFillsASelectionAndDeleteEmptiesIt() {
        openItems(3);
        browser.selection().select(new Range(0, 1, 1, 1));
        browser.paste("9");
        assertThat(shown("price")).containsExactly("9", "9", "2");
        browser.clear();
        assertThat(shown("price")).containsExactly("", "", "2");
        browser.selection().selectAll();
        browser.clear();
        assertThat(notice()).isEqualTo("Nothing was cleared. The field “name” is required.");
    }

    @Test
    void rowsStayWhileACellIsEditedAndTheCursorFollowsItsRecord() {
        List<String> ids = openItems(3);
        browser.page().cycleSort("price");
        browser.page().holdRows(true);
        shop.change(ids.get(0), "{'price': 7}");
        browser.page().refresh();
        assertThat(shown("price")).containsExactly("7", "1", "2");
        browser.page().holdRows(false);
        assertThat(shown("price")).containsExactly("1", "2", "7");
        assertThat(browser.selection().range()).isEqualTo(Range.at(2, 0));
    }

    @Test
    void aDuplicateKeepsAllButWhatMustBeUnique() {
        String maker = shop.add(Shop.MAKERS, "{}");
        shop.add(Shop.PRODUCTS, "{'name': 'Tea', 'price': 0, 'sellers': ['%s'], 'ACL': {}}".formatted(maker));
        open(Shop.PRODUCTS);
        browser.page().search("Tea");
        RecordFormViewModel form = new RecordFormViewModel(
                browser, Optional.of(browser.page().shown().rows().get(0)));
        form.save(() -> {});
        assertThat(form.objectionTo(column("name")).getValue()).isEqualTo("This field is required.");
        form.textOf(column("name")).set("Coffee");
        form.save(() -> {});
        Row copy = browser.selection().cursor().orElseThrow().row();
        assertThat(Stream.of("name", "price", "ACL").map(copy::get).map(JsonNode::toString))
                .containsExactly("\"Coffee\"", "0", "{}");
        assertThat(shop.sellersOf(copy.id())).containsExactly(maker);
    }

    @Test
    void aUserIsMadeWithAPasswordThatNoCellShows() {
        open(SystemTables.USER);
        RecordFormViewModel form = new RecordFormViewModel(browser, Optional.empty());
        form.textOf(column("username")).set("ada");
        form.textOf(RecordFormViewModel.PASSWORD).set("a long secret");
        form.save(() -> {});
        browser.delete(shown(Managed.ID));
        browser.history().undo();
        assertThat(shown("username")).containsExactly("ada");
        assertThat(browser.page().shown().toString()).doesNotContain("secret", "password");
    }

    @Test
    void theLayoutIsRememberedAndMakesRoomForNewFields() throws IOException {
        Files.writeString(data.folder().resolve("browser.json"), "{damaged");
        open(Shop.MAKERS);
        browser.columns().reorder(List.of("objectId", "name", "createdAt", "updatedAt"));
        browser.columns().show("updatedAt", false);
        browser.columns().resize("name", 300);
        data.tables().change(Shop.MAKERS, table -> table.with(Column.of("city", ColumnType.STRING)));
        open(Shop.MAKERS);
        assertThat(browser.columns().visible())
                .extracting(Column::name)
                .containsExactly("objectId", "name", "city", "createdAt");
        assertThat(browser.columns().widthOf(column("name"))).isEqualTo(300);
    }
}

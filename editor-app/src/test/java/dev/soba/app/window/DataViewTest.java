package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.product.Product;
import dev.soba.backend.schema.ColumnType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DataViewTest extends WindowDriver {
    private static final String SHOP = """
            {"name": "Shop", "version": "4", "components": [{"name": "/App", "graph": {
              "roots": [
                {"id": "query", "type": "DbCollection2",
                 "parameters": {"collectionName": "Product", "visualSort": [{"property": "price"}]}},
                {"id": "record", "type": "DbModel2", "parameters": {"collectionName": "Product"}},
                {"id": "text", "type": "Text"}],
              "connections": [{"fromId": "record", "fromProperty": "prop-price", "toId": "text", "toProperty": "text"}]}}]}""";

    @Test
    void aStoppedBackendStartsAndGetsATableWithEveryType() {
        press(".new-backend");
        replaceText(".sheet-card .text-field", "Shared");
        press("Create");
        press(".open-data");
        press("Start Backend");
        press("Create Your First Table");

        refused("Create Table", "Give the table a name.");
        replaceText(".table-name", "2nd");
        refused("Create Table", "“2nd” cannot name a table");
        replaceText(".table-name", "Things");
        press(".column-required");
        press(".column-unique");
        press(".add-column");
        interact(() -> last(".column-name", TextInputControl.class).setText("name"));
        refused("Create Table", "There is a field “name” already.");
        press(".column-line .delete");
        interact(() -> List.of(ColumnType.values()).forEach(this::addColumn));
        press("Create Table");

        awaitText("#data-table-Things .count", "11 fields · 0 records");
        press("Fields");
        awaitText("#field-name .rules-column", "Required, Unique");
        awaitText("#field-myNumber .muted", "1.5");
        awaitText("#field-myRelation .muted", "to _User");
        assertThat(onFx(() -> lookup(".badge").queryAllAs(Labeled.class).stream()
                        .map(Labeled::getText)
                        .toList()))
                .containsAll(Stream.of(ColumnType.values()).map(ColumnType::id).toList());

        press(".new-table");
        replaceText(".table-name", "things");
        refused("Create Table", "differs from “Things” only in case");
        press("Cancel");

        press(".export-schema");
        await(() -> lookup(".sheet-card .text-area")
                .queryTextInputControl()
                .getText()
                .contains("myGeoPoint"));
        push(KeyCode.ESCAPE);

        press(".add-index");
        press(".add-to-index");
        pick("myDate");
        press(".sheet-card .accent");
        awaitText(".index-row .strong", "myDate");
        press("#field-myDate .delete");
        awaitText(".consequence", "This removes the field and the 0 values in it. The index on myDate goes with it.");
        press("Delete Field");
        awaitText("#data-table-Things .count", "10 fields · 0 records");
        assertThat(onFx(() -> lookup(".index-row").queryAll())).isEmpty();

        press(".show-diagram");
        awaitText("#diagram-Things .label", "myRelation");
        assertThat(onFx(() -> lookup(".link").queryAll()))
                .as("Two from Things, and two from _Role")
                .hasSize(4);
        clickOn("#diagram-_User");
        awaitNode("#field-username .locked");
        press(".show-diagram");
        clickOn("#data-table-Things");
        awaitText(".table-title", "Things");

        press(".leave-data");
        await(() -> lookup(".data-view").tryQuery().isEmpty());
    }

    @Test
    void nodesAndRecordsFollowChangesOfTheSchema() throws IOException, InterruptedException {
        Files.writeString(projects.resolve("project.json"), SHOP);
        open(projects);
        press("#rail-backend");
        awaitNode("#table-_User");
        post("/api/Product", "{'price':'12.5'}");
        press("#table-Product");
        awaitText(".record-browser .table-cell", "12.5");
        press("Fields");
        post("/api/Product", "{'price':'on request','title':'Tea'}");
        awaitText("#data-table-Product .count", "2 fields · 2 records");
        awaitNode("#field-title");

        press(".add-field");
        replaceText(".column-name", "title");
        refused(".sheet-card .accent", "There is a field “title” already.");
        replaceText(".column-name", "stock");
        interact(() -> select(".column-type", ColumnType.NUMBER));
        replaceText(".column-default", "many");
        refused(".sheet-card .accent", "The default of “stock”: “many” is not a number.");
        replaceText(".column-default", "3");
        press(".sheet-card .accent");
        await(() -> outputOfRecord("prop-stock").equals(Optional.of(ValueKind.NUMBER)));

        Graph before = onFx(this::graph);
        press("#field-price .edit");
        replaceText(".column-name", "cost");
        interact(() -> select(".column-type", ColumnType.NUMBER));
        awaitText(".verdict", "1 of 2 values cannot be converted, and will be emptied.");
        awaitText(".loss .label", "“on request” is not a number.");
        awaitText(".update-nodes", "Update the 2 nodes that use it");
        press("Change Type");
        await(() -> outputOfRecord("prop-cost").equals(Optional.of(ValueKind.NUMBER)) && !graph().equals(before));
        assertThat(onFx(this::graph).connections())
                .containsExactly(new Connection("record", "prop-cost", "text", "text"));
        assertThat(parameterOfQuery("visualSort").at("/0/property").asText()).isEqualTo("cost");
        assertThat(get("/api/Product").body()).contains("\"cost\":12.5", "\"cost\":null", "\"stock\":3");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(onFx(this::graph))
                .as("The covered canvas takes no shortcuts")
                .isNotEqualTo(before);
        interact(session()::undo);
        assertThat(onFx(this::graph)).isEqualTo(before);

        press(".table-menu");
        clickOn("Rename Table…");
        replaceText(".table-name", "Item");
        press("Rename");
        awaitText(".table-title", "Item");
        await(() -> !graph().equals(before));
        assertThat(parameterOfQuery("collectionName").asText()).isEqualTo("Item");

        press("Records");
        awaitText(".record-browser .table-cell", "Tea");

        press("Access");
        awaitNode(".no-rules");
        press("#access-find .add");
        pick("logged in");
        awaitText("#access-find .token .label", "Anyone who is logged in");
        assertThat(get("/api/Item").statusCode()).isEqualTo(403);
        press(".undo-access");
        awaitNode(".no-rules");
        assertThat(get("/api/Item").body()).contains("Tea");

        press(".table-menu");
        clickOn("Delete Table…");
        awaitText(".consequence", "This removes the table with its 3 fields and 2 records.");
        awaitText(".usage .strong", "This project has 2 nodes that use it");
        press("Delete Table");
        awaitText(".empty-state .strong", "No tables yet");
        await(() -> outputOfRecord("prop-cost").isEmpty());
        assertThat(Product.create(new SobaHome(home)).backendDataOf(projects).resolve("backups"))
                .isDirectoryContaining("glob:**-before-type-change.zip")
                .isDirectoryContaining("glob:**-before-table-deletion.zip");

        press(".backend-body .start-or-stop");
        awaitText(".data-view .empty-state .strong", "The backend is stopped");
    }

    private void addColumn(ColumnType type) {
        last(".add-column", ButtonBase.class).fire();
        last(".column-name", TextInputControl.class).setText("my" + type.id());
        select(".column-type", type);
        if (type.hasTarget()) {
            select(".column-target", "_User");
        } else if (type == ColumnType.NUMBER) {
            last(".column-default", TextInputControl.class).setText("1.5");
        }
    }

    private <T extends Node> T last(String query, Class<T> type) {
        return lookup(query).queryAllAs(type).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private void select(String query, Object item) {
        ComboBox<?> box = last(query, ComboBox.class);
        assertThat(box.getItems().contains(item)).isTrue();
        box.getSelectionModel().select(box.getItems().indexOf(item));
    }

    private void pick(String words) {
        replaceText(".search-list .search-field", words);
        push(KeyCode.ENTER);
    }

    private void refused(String button, String reason) {
        press(button);
        await(() -> lookup(".change-outcome").queryLabeled().getText().contains(reason));
    }

    private Graph graph() {
        return session().component().orElseThrow().graph();
    }

    private JsonNode parameterOfQuery(String name) {
        return onFx(this::graph).node("query").orElseThrow().parameters().get(name);
    }

    private Optional<ValueKind> outputOfRecord(String name) {
        var record = graph().node("record").orElseThrow();
        return session()
                .ports()
                .portsOf(session().component().orElseThrow(), record)
                .find(Plug.OUTPUT, name)
                .map(port -> port.type().kind());
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(address() + path)).build(),
                        HttpResponse.BodyHandlers.ofString());
    }
}

package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.product.Product;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.PatientRobot;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.web.WebView;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Works the real window with the pointer and keyboard. */
abstract class WindowDriver extends PatientRobot {
    @TempDir
    Path home;

    @TempDir
    Path projects;

    MainWindow window;

    @Override
    public void start(Stage ignored) {
        Stage stage = new Stage();
        SobaHome profile = new SobaHome(home);
        window = new MainWindow(stage, profile, () -> Product.create(profile), SecretStore.inFile(profile));
        window.show(Optional.empty());
        stage.requestFocus();
    }

    @AfterEach
    void closeWindow() {
        interact(() -> {
            window.workspace().ifPresent(Workspace::close);
            listWindows().forEach(open -> open.hide());
        });
    }

    EditorSession session() {
        return window.workspace().orElseThrow().session();
    }

    void open(Path project) {
        interact(() -> window.open(project));
        await(() -> window.workspace()
                .filter(open -> open.session().folder().equals(project))
                .isPresent());
    }

    /** Adds a node through the picker, and gives its id. */
    String addNode(String name) {
        push(KeyCode.SHORTCUT, KeyCode.K);
        choose(".node-picker", name);
        await(() -> lookup(".node-picker").tryQuery().isEmpty());
        return onFx(() -> session().selectedNode().orElseThrow().id());
    }

    void wire(String fromId, String output, String toId, String input) {
        drag(onScreen(layout -> layout.card(fromId).orElseThrow().connector())).dropTo(pointOf(toId));
        awaitNode(".port-picker");
        choose(".port-picker > .outputs", output);
        choose(".port-picker > .inputs", input);
        await(() -> lookup(".port-picker").tryQuery().isEmpty());
    }

    /** Types into the search field of a part of a picker, once that has the focus, and takes the best match. */
    void choose(String part, String words) {
        TextInputControl field = awaitNode(part + " .search-field");
        await(() -> field.getScene().getFocusOwner().equals(field));
        write(words);
        await(() -> field.getText().equals(words));
        push(KeyCode.ENTER);
    }

    Point2D pointOf(String nodeId) {
        return onFx(() ->
                window.workspace().orElseThrow().canvas().screenPointOf(nodeId).orElseThrow());
    }

    GraphCanvas canvas() {
        return window.workspace().orElseThrow().canvas();
    }

    Point2D onScreen(Function<GraphLayout, Point2D> onCanvas) {
        return onFx(() -> canvas().onScreen(onCanvas.apply(canvas().graphLayout())));
    }

    void replaceText(String query, String text) {
        TextInputControl field = awaitNode(query);
        interact(() -> field.setText(text));
    }

    /** Presses the last such button, which is in the topmost sheet. Moving the pointer there would take far longer. */
    void press(String query) {
        Callable<Optional<ButtonBase>> find = () -> lookup(query).queryAll().stream()
                .filter(node -> node instanceof ButtonBase && !node.isDisabled())
                .map(ButtonBase.class::cast)
                .reduce((earlier, later) -> later);
        await(() -> find.call().isPresent());
        interact(onFx(find).orElseThrow()::fire);
    }

    void awaitText(String query, String text) {
        await(() -> lookup(query).queryAll().stream()
                .anyMatch(node -> node instanceof Labeled labeled && text.equals(labeled.getText())));
    }

    /** Where the open project's backend runs. */
    String address() {
        return onFx(() -> lookup(".backend-summary").queryLabeled().getText().replace("Backend at ", ""));
    }

    void post(String path, String json) throws IOException, InterruptedException {
        HttpResponse<String> response = send(path, json);
        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
    }

    HttpResponse<String> send(String path, String json) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(address() + path))
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    /** Runs a script in the embedded preview. Gives null until there is one. */
    Object inPreview(String script) {
        return lookup(".web-view")
                .tryQueryAs(WebView.class)
                .map(view -> view.getEngine().executeScript(script))
                .orElse(null);
    }

    void awaitInPreview(String text) {
        await(() -> String.valueOf(inPreview("document.body && document.body.innerText"))
                .contains(text));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    <T extends Node> T awaitNode(String query) {
        await(() -> lookup(query).tryQuery().isPresent());
        return onFx(() -> lookup(query).query());
    }
}

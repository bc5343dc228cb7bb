package dev.soba.app.preview;

import dev.soba.app.session.Selection;
import dev.soba.core.json.Json;
import java.net.URI;
import java.util.Optional;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.scene.web.WebEngine;
import javafx.util.Subscription;
import netscape.javascript.JSObject;

/** Connects the embedded page's {@code preview/editor-link.ts} to the view model, anew after each load. */
final class PageLink implements AutoCloseable {
    private static final String PAGE_END = "sobaLinked";

    private final WebEngine engine;
    private final PreviewViewModel model;
    // The page holds it only weakly.
    private final Listener listener;
    private final PageSockets sockets;
    private final Subscription following;

    /** What the page may call. It must be public for that, and so is all that it offers. */
    public static final class Listener {
        private final PreviewViewModel model;

        private Listener(PreviewViewModel model) {
            this.model = model;
        }

        public void picked(String component, String nodeId) {
            Platform.runLater(() -> model.pick(component, nodeId));
        }

        public void navigated(String route) {
            model.routeProperty().set(route);
        }
    }

    PageLink(WebEngine engine, PreviewViewModel model, URI address) {
        this.engine = engine;
        this.model = model;
        sockets = new PageSockets(address, () -> linkedPage().isPresent());
        listener = new Listener(model);
        following = Subscription.combine(
                engine.getLoadWorker().stateProperty().subscribe(this::connect),
                model.selectionProperty().subscribe(this::outline),
                model.lightProperty().subscribe(light -> call("setLight", light)),
                model.pickingProperty().subscribe(picking -> call("setPicking", picking)));
    }

    void navigate(String route) {
        call("navigate", route);
    }

    void go(int steps) {
        engine.executeScript("history.go(" + steps + ")");
    }

    @Override
    public void close() {
        following.unsubscribe();
        sockets.close();
    }

    private void connect(Worker.State state) {
        // A change of address within the page also counts as a load, but keeps the link.
        if (state == Worker.State.SUCCEEDED && Boolean.TRUE.equals(engine.executeScript("'sobaLink' in window"))) {
            JSObject window = (JSObject) engine.executeScript("window");
            window.setMember(PAGE_END, window.call("sobaLink", listener));
            window.removeMember("sobaLink");
            sockets.offerTo(window);
            outline(model.selectionProperty().getValue());
            call("setLight", model.lightProperty().getValue());
            call("setPicking", model.pickingProperty().get());
        }
    }

    private void outline(Selection selection) {
        call(
                "select",
                selection.component(),
                Json.array(selection.nodeIds().stream().map(Json::of).toList()).toString());
    }

    /** While there is no linked page, nothing is called. The next one is brought up to date when it connects. */
    private void call(String function, Object... arguments) {
        linkedPage().ifPresent(page -> page.call(function, arguments));
    }

    /** The page keeps its own end of the link, because an object of a page that has gone throws when it is used. */
    private Optional<JSObject> linkedPage() {
        return engine.executeScript("window." + PAGE_END) instanceof JSObject page
                ? Optional.of(page)
                : Optional.empty();
    }
}

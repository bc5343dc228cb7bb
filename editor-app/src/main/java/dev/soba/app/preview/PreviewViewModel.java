package dev.soba.app.preview;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.target.preview.PreviewServer;
import dev.soba.target.preview.ScriptError;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Keeps the preview server showing the session's project, and turns what its pages report into problems. */
public final class PreviewViewModel implements AutoCloseable {
    private final EditorSession session;
    private final Background background;
    private final Consumer<List<Problem>> onProblems;
    private final ObjectProperty<PreviewServer> server = new SimpleObjectProperty<>();
    private final StringProperty failure = new SimpleStringProperty("");
    private boolean closed;

    public PreviewViewModel(EditorSession session, Background background, Consumer<List<Problem>> onProblems) {
        this.session = session;
        this.background = background;
        this.onProblems = onProblems;
        session.projectProperty().subscribe(project -> running().ifPresent(preview -> preview.show(project)));
    }

    public void start() {
        background.run(
                () -> PreviewServer.start(
                        session.catalogue(),
                        session.folder(),
                        errors -> background.ui().execute(() -> report(errors))),
                this::adopt,
                failure::set);
    }

    /** Where the app runs, or null until it does. */
    ObservableValue<URI> addressProperty() {
        return server.map(PreviewServer::url);
    }

    ObservableValue<String> failureProperty() {
        return failure;
    }

    ObservableValue<Boolean> hasRootProperty() {
        return session.projectProperty().map(project -> project.rootComponent().isPresent());
    }

    void restart() {
        running().ifPresent(PreviewServer::reload);
    }

    @Override
    public void close() {
        closed = true;
        running().ifPresent(PreviewServer::close);
        server.set(null);
    }

    private void adopt(PreviewServer started) {
        if (closed) {
            started.close();
        } else {
            started.show(session.project());
            server.set(started);
        }
    }

    private void report(List<ScriptError> errors) {
        onProblems.accept(
                errors.stream().flatMap(error -> locate(error).stream()).toList());
    }

    private Optional<Problem> locate(ScriptError error) {
        return session.project()
                .component(error.component())
                .flatMap(component -> component.graph().node(error.nodeId()))
                .map(node -> new Problem(
                        Severity.ERROR,
                        error.component(),
                        node.id(),
                        session.ports().captionOf(node),
                        error.message()));
    }

    private Optional<PreviewServer> running() {
        return Optional.ofNullable(server.get());
    }
}

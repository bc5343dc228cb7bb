package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Lets the editors of ports work on values outside any node, such as settings and styles. */
public final class ProjectValues implements AutoCloseable {
    private final EditorSession session;
    private final String editLabel;
    private final ObjectProperty<Project> changes = new SimpleObjectProperty<>();
    private final Subscription following;

    private record Accessors(EditorSession session, Supplier<JsonNode> read, Function<JsonNode, Edit> edit)
            implements Values {
        @Override
        public JsonNode own(Port port) {
            return read.get();
        }

        @Override
        public Edit write(Port port, JsonNode value) {
            return edit.apply(value);
        }
    }

    public ProjectValues(EditorSession session, String editLabel) {
        this.session = session;
        this.editLabel = editLabel;
        following = session.projectProperty().subscribe(changes::set);
    }

    /** The key with the port's name, in the object of the project file that a path leads to. */
    public PortViewModel in(List<String> object, Port port) {
        List<String> path =
                Stream.concat(object.stream(), Stream.of(port.name())).toList();
        return derived(
                port, () -> session.project().extras().at(path), value -> new SetProjectValue(editLabel, path, value));
    }

    public PortViewModel derived(Port port, Supplier<JsonNode> read, Function<JsonNode, Edit> edit) {
        return new PortViewModel(new Accessors(session, read, edit), port, changes);
    }

    /** Follows the project for as long as the editors do. */
    public <T> ObservableValue<T> following(Function<Project, T> read) {
        return changes.map(read);
    }

    /** Stops the editors from following the project. */
    @Override
    public void close() {
        following.unsubscribe();
    }
}

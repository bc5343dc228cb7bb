package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.Edit;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One input of the node being edited. */
public final class PortViewModel {
    private final Values values;
    private final ObservableValue<Project> changes;
    private final StringProperty objection = new SimpleStringProperty("");
    private Port port;

    PortViewModel(Values values, Port port, ObservableValue<Project> changes) {
        this.values = values;
        this.port = port;
        this.changes = changes;
    }

    public Port port() {
        return port;
    }

    /** Whether this is a certain port of a certain type of node. */
    public boolean is(String nodeType, String portName) {
        return port.name().equals(portName)
                && values instanceof Subject subject
                && subject.node().type().equals(nodeType);
    }

    public boolean isOnServer() {
        return values instanceof Subject subject && subject.component().isServerSide();
    }

    /** Runs now, and after every change to the project while the node is selected. */
    public void follow(Runnable refresh) {
        changes.subscribe(project -> refresh.run());
    }

    /** The node's own value, or {@link Json#MISSING}. */
    public JsonNode own() {
        return values.own(port);
    }

    public JsonNode inherited() {
        return values.inherited(port);
    }

    public JsonNode value() {
        return isSet() ? own() : inherited();
    }

    public JsonNode valueOfSibling(String portName) {
        return values.valueOf(portName);
    }

    public boolean isSet() {
        return !own().isMissingNode();
    }

    public Optional<String> wiredFrom() {
        return values.sourceOf(port);
    }

    /** The breakpoint that hands its value on to the one being edited. */
    public Optional<String> inheritedFrom() {
        return values.inheritedFrom(port);
    }

    public boolean isReadOnly() {
        return values.session().isReadOnly();
    }

    public Project project() {
        return values.session().project();
    }

    /** Why the last input was refused; empty if it was not. */
    public StringProperty objectionProperty() {
        return objection;
    }

    public void set(JsonNode value) {
        values.session().apply(values.write(port, value));
    }

    public void reset() {
        set(Json.MISSING);
    }

    /** Starts a run of changes that one undo takes back, such as a drag or some typing. */
    public Gesture startGesture() {
        return new Gesture(this);
    }

    /** One key of this port's value, which is an object. */
    public PortViewModel member(Port key) {
        return new PortViewModel(new Member(this), key, changes);
    }

    Values values() {
        return values;
    }

    /** For the kinds of port that only nodes have. */
    Subject subject() {
        return (Subject) values;
    }

    void update(Port present) {
        port = present;
    }

    private record Member(PortViewModel whole) implements Values {
        @Override
        public EditorSession session() {
            return whole.values.session();
        }

        @Override
        public JsonNode own(Port key) {
            return whole.value().path(key.name());
        }

        @Override
        public Edit write(Port key, JsonNode value) {
            return whole.values.write(
                    whole.port, Fields.of(whole.value()).with(key.name(), value).toJson());
        }
    }
}

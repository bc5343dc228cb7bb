package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Port;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One input of the node being edited. */
public final class PortViewModel {
    private final Subject subject;
    private final ObservableValue<Project> changes;
    private final StringProperty objection = new SimpleStringProperty("");
    private Port port;

    PortViewModel(Subject subject, Port port, ObservableValue<Project> changes) {
        this.subject = subject;
        this.port = port;
        this.changes = changes;
    }

    public Port port() {
        return port;
    }

    /** Runs now, and after every change to the project while the node is selected. */
    public void follow(Runnable refresh) {
        changes.subscribe(project -> refresh.run());
    }

    /** The node's own value, or {@link Json#MISSING}. */
    public JsonNode own() {
        return subject.own(port);
    }

    public JsonNode inherited() {
        return subject.inherited(port);
    }

    public JsonNode value() {
        return isSet() ? own() : inherited();
    }

    public JsonNode valueOfSibling(String portName) {
        return subject.valueOf(portName);
    }

    public boolean isSet() {
        return !own().isMissingNode();
    }

    public Optional<String> wiredFrom() {
        return subject.sourceOf(port);
    }

    public boolean isReadOnly() {
        return subject.session().isReadOnly();
    }

    public Project project() {
        return subject.session().project();
    }

    /** Why the last input was refused; empty if it was not. */
    public StringProperty objectionProperty() {
        return objection;
    }

    public void set(JsonNode value) {
        subject.session().apply(subject.write(port, value));
    }

    public void reset() {
        set(Json.MISSING);
    }

    /** Starts a run of changes that one undo takes back, such as a drag or some typing. */
    public Gesture startGesture() {
        return new Gesture(this);
    }

    Subject subject() {
        return subject;
    }

    void update(Port present) {
        port = present;
    }
}

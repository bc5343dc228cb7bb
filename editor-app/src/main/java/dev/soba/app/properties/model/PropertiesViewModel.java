package dev.soba.app.properties.model;

import dev.soba.app.session.EditorSession;
import dev.soba.core.project.Breakpoints;
import dev.soba.core.project.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Follows the selection, and remembers from node to node which sections the user opened or closed. */
public final class PropertiesViewModel {
    private final EditorSession session;
    private final Map<String, Boolean> openedByUser = new HashMap<>();
    private final ObjectProperty<Content> content = new SimpleObjectProperty<>();
    private LookChoice choice = LookChoice.PLAIN;

    /** What the panel shows. */
    public sealed interface Content {}

    public record Form(NodeViewModel node) implements Content {}

    public record Advice(String title, String text) implements Content {}

    public PropertiesViewModel(EditorSession session) {
        this.session = session;
        session.stateProperty().subscribe(state -> refresh());
    }

    public ObservableValue<Content> contentProperty() {
        return content;
    }

    private void refresh() {
        Optional<Subject> selected = session.selectedNode().map(this::subjectOf);
        if (content.get() instanceof Form form
                && selected.equals(Optional.of(form.node().subject()))) {
            form.node().refresh();
        } else {
            content.set(
                    selected.<Content>map(subject -> new Form(new NodeViewModel(subject, openedByUser, this::choose)))
                            .orElseGet(this::advice));
        }
    }

    private void choose(LookChoice chosen) {
        choice = chosen;
        refresh();
    }

    /** The breakpoint stays from node to node, as one lays out a whole screen for it. State and variant do not. */
    private Subject subjectOf(Node node) {
        if (!(content.get() instanceof Form form
                && form.node().subject().nodeId().equals(node.id()))) {
            choice = LookChoice.PLAIN.withBreakpoint(choice.situation().breakpoint());
        }
        Breakpoints breakpoints = session.project().breakpoints();
        if (!breakpoints.isEnabled()
                || breakpoints.inheritedAt(choice.situation().breakpoint()).isEmpty()) {
            choice = choice.withBreakpoint("");
        }
        return new Subject(session, session.selection().component(), node.id(), choice);
    }

    private Advice advice() {
        int count = session.selection().nodeIds().size();
        if (count > 1) {
            return new Advice(count + " nodes selected", "Click one of them to see its properties.");
        }
        return session.selection().wire() == null
                ? new Advice(
                        "Nothing selected", "Click a node to see its properties, or right-click the canvas to add one.")
                : new Advice("Wire selected", "A wire has no properties. Press Delete to remove it.");
    }
}

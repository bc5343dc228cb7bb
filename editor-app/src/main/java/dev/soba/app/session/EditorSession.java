package dev.soba.app.session;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.GraphEdit;
import dev.soba.core.edit.History;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One open project. Features change it only through edits, and follow it through {@link #stateProperty()}. */
public final class EditorSession {
    private final Catalogue catalogue;
    private final Path folder;
    private final boolean readOnly;
    private final ObjectProperty<State> state;
    private final ObservableValue<Project> project;
    private final List<Runnable> revealListeners = new ArrayList<>();
    private ProjectPorts ports;

    /** The two change together, so that no listener sees a selection of nodes that are gone. */
    public record State(History history, Selection selection) {}

    public EditorSession(Catalogue catalogue, Path folder, Project opened, boolean readOnly) {
        this.catalogue = catalogue;
        this.folder = folder;
        this.readOnly = readOnly || opened.isFromNewerVersion();
        ports = new ProjectPorts(catalogue, opened);
        state = new SimpleObjectProperty<>(new State(History.of(opened), Selection.nothingIn(startOf(opened))));
        project = state.map(now -> now.history().present());
    }

    public ObservableValue<State> stateProperty() {
        return state;
    }

    public ObservableValue<Project> projectProperty() {
        return project;
    }

    public Project project() {
        return ports.project();
    }

    /** The types and ports of the present project, for the JavaFX thread only. */
    public ProjectPorts ports() {
        return ports;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Path folder() {
        return folder;
    }

    public ProjectAssets assets() {
        return new ProjectAssets(folder);
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public Selection selection() {
        return state.get().selection();
    }

    public Optional<Component> component() {
        return project().component(selection().component());
    }

    public Optional<Frame> selectedFrame() {
        return component()
                .flatMap(open -> selection().frame().stream()
                        .mapToObj(index -> open.graph().frames().get(index))
                        .findFirst());
    }

    /** Whether the open component can be edited and a condition holds, which is asked anew after each change. */
    public ObservableValue<Boolean> editableAnd(BooleanSupplier condition) {
        return state.map(now -> !readOnly && component().isPresent() && condition.getAsBoolean());
    }

    /** The selected node, if exactly one is. */
    public Optional<Node> selectedNode() {
        return selection()
                .onlyNodeId()
                .flatMap(id -> component().flatMap(open -> open.graph().node(id)));
    }

    /** Makes an edit as a step of its own. A read-only project stays as it is. */
    public void apply(Edit edit) {
        if (!readOnly) {
            update(history().apply(edit), selection());
        }
    }

    /** Makes an edit that continues the last one, as the later steps of a drag do. */
    public void refine(Edit edit) {
        if (!readOnly) {
            update(history().refine(edit), selection());
        }
    }

    /** Records a fact from outside, such as a backend's schema. It is no step, and undo leaves it in place. */
    public void amend(UnaryOperator<Project> change) {
        if (!readOnly) {
            update(history().amend(change), selection());
        }
    }

    /** After the project has been replaced by a version that its earlier steps have nothing to do with. */
    public void forgetHistory() {
        update(History.of(project()), selection());
    }

    public void undo() {
        history().nextUndo().ifPresent(edit -> update(history().undo(), selectionShowing(edit)));
    }

    public void redo() {
        history().nextRedo().ifPresent(edit -> update(history().redo(), selectionShowing(edit)));
    }

    public void select(Selection selection) {
        update(history(), selection);
    }

    public void selectNodes(Set<String> ids) {
        select(selection().withNodes(ids));
    }

    public void open(String component) {
        if (!component.equals(selection().component())) {
            select(Selection.nothingIn(component));
        }
    }

    /** Opens a component, selects one of its nodes and brings that into view. */
    public void reveal(String component, String nodeId) {
        reveal(Selection.nothingIn(component).withNodes(Set.of(nodeId)));
    }

    public void reveal(Selection selection) {
        select(selection);
        revealListeners.forEach(Runnable::run);
    }

    public void onReveal(Runnable listener) {
        revealListeners.add(listener);
    }

    /** Takes the version that another program wrote. Unlike an edit, this is allowed while read-only. */
    void load(Edit replacement) {
        History next = history().apply(replacement);
        update(readOnly ? History.of(next.present()) : next, selection());
    }

    private History history() {
        return state.get().history();
    }

    private Selection selectionShowing(Edit edit) {
        return edit instanceof GraphEdit inGraph
                        && !inGraph.component().equals(selection().component())
                ? Selection.nothingIn(inGraph.component())
                : selection();
    }

    private void update(History history, Selection wanted) {
        Project next = history.present();
        State updated = new State(history, fit(wanted, next));
        if (updated.equals(state.get())) {
            return;
        }
        if (!history.equals(history())) {
            ports = new ProjectPorts(catalogue, next);
        }
        state.set(updated);
    }

    private Selection fit(Selection wanted, Project next) {
        Component open = next.component(wanted.component())
                .or(() -> project().component(wanted.component()).flatMap(old -> renamed(old, next)))
                .orElse(null);
        if (open == null) {
            return Selection.nothingIn(startOf(next));
        }
        Graph graph = open.graph();
        Connection wire = wanted.wire();
        Set<String> ids = wanted.nodeIds().stream()
                .filter(id -> graph.node(id).isPresent())
                .collect(Collectors.toSet());
        return new Selection(
                open.name(),
                ids,
                wire != null && graph.connectionsOf(wire.fromId()).contains(wire) ? wire : null,
                wanted.frame().stream()
                        .filter(index -> index < graph.frames().size())
                        .findFirst());
    }

    private Optional<Component> renamed(Component old, Project next) {
        return next.components().stream()
                .filter(candidate -> project().component(candidate.name()).isEmpty())
                .filter(candidate -> candidate.extras().equals(old.extras())
                        && nodeIds(candidate).equals(nodeIds(old)))
                .findFirst();
    }

    private static List<String> nodeIds(Component component) {
        return component.graph().nodes().stream().map(Node::id).toList();
    }

    private static String startOf(Project project) {
        return project.rootComponent()
                .or(() -> project.components().stream()
                        .filter(component -> !component.isFolderMarker())
                        .min(Comparator.comparing(Component::isServerSide)))
                .map(Component::name)
                .orElse("");
    }
}

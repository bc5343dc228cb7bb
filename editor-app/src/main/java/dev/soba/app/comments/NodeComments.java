package dev.soba.app.comments;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.core.edit.CommentNode;
import dev.soba.core.lineage.Place;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** A badge on each node that has a comment, and the editors that are open. Each stays open until it is saved or cancelled. */
public final class NodeComments {
    private final EditorSession session;
    private final GraphCanvas canvas;
    private final Map<Place, Overlay.Callout> editors = new LinkedHashMap<>();
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private final ObservableValue<String> hoveredNode;

    public NodeComments(EditorSession session, GraphCanvas canvas) {
        this.session = session;
        this.canvas = canvas;
        hoveredNode = canvas.hoveredProperty()
                .map(target -> target.ownerCard().map(Card::id).orElse(""));
        hoveredNode.subscribe((before, after) -> publish());
        session.stateProperty().subscribe(state -> publish());
        canvas.addOverlay(overlay);
    }

    public Command command() {
        return Command.of(
                        session.stateProperty()
                                .map(state -> session.selectedNode()
                                                .flatMap(Node::comment)
                                                .isPresent()
                                        ? "Edit Comment…"
                                        : "Add Comment…"),
                        () -> session.selectedNode().ifPresent(this::open))
                .on("Shortcut+Slash")
                .when(session.editableAnd(() -> session.selectedNode().isPresent()));
    }

    private void open(Node node) {
        Place place = new Place(session.selection().component(), node.id());
        session.reveal(place.component(), node.id());
        Overlay.Callout callout = editors.computeIfAbsent(
                place,
                key -> new Overlay.Callout(
                        node.id(),
                        new CommentEditor(
                                session.ports().captionOf(node),
                                node.comment().orElse(""),
                                session.isReadOnly(),
                                text -> session.apply(new CommentNode(place.component(), node.id(), text)),
                                () -> close(place))));
        publish();
        callout.view().requestFocus();
    }

    private void close(Place place) {
        editors.remove(place);
        publish();
        canvas.focus();
    }

    private void publish() {
        String component = session.selection().component();
        List<Overlay.Callout> open = editors.entrySet().stream()
                .filter(entry -> entry.getKey().component().equals(component))
                .map(Map.Entry::getValue)
                .toList();
        String offered = session.isReadOnly() ? "" : hoveredNode.getValue();
        overlay.set(session.component()
                .<Overlay>map(shown -> new Badges(shown.graph(), offered, open))
                .orElse(Overlay.NONE));
    }

    private final class Badges implements Overlay {
        private final Graph graph;
        private final String offeredTo;
        private final List<Callout> open;
        /** A badge that is made anew would count as another thing under the pointer. */
        private final Map<String, List<Mark>> marks = new HashMap<>();

        Badges(Graph graph, String offeredTo, List<Callout> open) {
            this.graph = graph;
            this.offeredTo = offeredTo;
            this.open = open;
        }

        @Override
        public List<Mark> marksOn(String nodeId) {
            return marks.computeIfAbsent(
                    nodeId, id -> graph.node(id).flatMap(this::badgeOf).stream().toList());
        }

        @Override
        public List<Callout> callouts() {
            return open;
        }

        private Optional<Mark> badgeOf(Node node) {
            return node.comment()
                    .<Mark>map(text ->
                            new Mark.Badge("-color-frame-comment", Feather.MESSAGE_SQUARE, "", text, () -> open(node)))
                    .or(() -> Optional.of(new Mark.Badge(
                                    "-color-fg-subtle", Feather.MESSAGE_SQUARE, "", "Add a comment", () -> open(node)))
                            .filter(badge -> node.id().equals(offeredTo)));
        }
    }
}

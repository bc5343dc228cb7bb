package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.picker.NodePicker;
import dev.soba.app.picker.PortPicker;
import dev.soba.app.picker.PortQuestion;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.QuickPick;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.edit.Clipping;
import dev.soba.core.edit.RenameNode;
import dev.soba.core.project.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;

/** What can be done with nodes from menus, buttons and keys. */
public final class CanvasCommands {

    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final NodeEditing editing;
    private final Canvas surface;
    private final Background background;
    private Runnable renameFrame = () -> {};
    private @Nullable Point2D pointer;

    CanvasCommands(EditorSession session, CanvasViewModel canvas, Canvas surface, Background background) {
        this.session = session;
        this.canvas = canvas;
        this.surface = surface;
        this.background = background;
        editing = new NodeEditing(session, canvas);
    }

    /** The sections of the Edit menu that act on nodes. */
    public List<List<Command>> sections() {
        return List.of(
                clipboard(),
                ofNode(),
                List.of(Command.of("Select All", editing::selectAll).on("Shortcut+A")));
    }

    /** Says what shows the text of the selected frame for editing. */
    public void onRenameFrame(Runnable action) {
        renameFrame = action;
    }

    List<Command> clipboard() {
        return List.of(
                cut().on("Shortcut+X"),
                copy().on("Shortcut+C"),
                paste().on("Shortcut+V"),
                duplicate().on("Shortcut+D"),
                delete());
    }

    List<Command> ofNode() {
        return List.of(enter(), addNode(), wireTo(), rename().on("F2"));
    }

    Command addNode() {
        return Command.of("Add Node…", this::pickNode).on("Shortcut+K").when(session.editableAnd(() -> true));
    }

    Command delete() {
        return Command.of("Delete", editing::delete)
                .when(session.editableAnd(() -> !session.selection().isEmpty()));
    }

    /** Notes where new and pasted nodes should land. */
    void pointAt(Point2D onCanvas) {
        pointer = onCanvas;
    }

    void deselect() {
        session.selectNodes(Set.of());
    }

    /** What a double click or Enter does: enters an instance, renames another node, or adds one to empty canvas. */
    void activate() {
        if (session.selection().isEmpty()) {
            addNode().run();
        } else {
            (enterable().isPresent() ? enter() : rename()).run();
        }
    }

    void askForPorts(PortQuestion question) {
        new PortPicker(session, question).show(surface, inView(landingPoint()));
    }

    private Command wireTo() {
        return Command.of("Wire To…", () -> session.selectedNode().ifPresent(this::pickReceiver))
                .on("Shortcut+L")
                .when(session.editableAnd(() -> session.selectedNode().isPresent()));
    }

    /** The nearest come first. */
    private void pickReceiver(Node from) {
        Point2D near = canvas.selectedArea().map(Areas::centre).orElse(Point2D.ZERO);
        QuickPick.show(
                surface,
                "Wire “%s” to".formatted(session.ports().captionOf(from)),
                canvas.layout().cards().stream()
                        .filter(card -> !card.id().equals(from.id()))
                        .sorted(Comparator.comparingDouble(
                                card -> Areas.centre(card.bounds()).distance(near)))
                        .map(card -> new QuickPick.Item(
                                card.face().caption(),
                                card.face().subtitle(),
                                "",
                                () -> Widgets.dot(card.face().tone()),
                                () -> askForPorts(new PortQuestion(from, card.node()))))
                        .toList());
    }

    private Command cut() {
        return Command.of("Cut", () -> {
                    copy().run();
                    editing.deleteWithContent();
                })
                .when(session.editableAnd(this::hasNodes));
    }

    private Command copy() {
        return Command.of("Copy", () -> editing.copy().ifPresent(this::putOnClipboard))
                .when(session.stateProperty().map(state -> hasNodes()));
    }

    private Command paste() {
        return Command.of("Paste", this::pasteFromClipboard).when(session.editableAnd(() -> true));
    }

    private Command duplicate() {
        return Command.of("Duplicate", editing::duplicate).when(session.editableAnd(this::hasNodes));
    }

    private Command rename() {
        return Command.of("Rename…", () -> session.selectedNode().ifPresentOrElse(this::askForLabel, renameFrame))
                .when(session.editableAnd(() -> session.selectedNode().isPresent()
                        || session.selection().frame().isPresent()));
    }

    private Command enter() {
        return Command.of("Open Component", () -> enterable().ifPresent(session::open))
                .when(session.stateProperty().map(state -> enterable().isPresent()));
    }

    /** The component that the selected node is an instance of, or that it shows. */
    private Optional<String> enterable() {
        return session.selectedNode()
                .flatMap(node ->
                        ComponentReferences.of(
                                        session.ports(), session.component().orElseThrow(), node)
                                .stream()
                                .findFirst());
    }

    private void pickNode() {
        Point2D at = landingPoint();
        new NodePicker(session, type -> editing.add(type, at)).show(surface, inView(at));
    }

    private void askForLabel(Node node) {
        String component = session.selection().component();
        String label = node.label().orElseGet(() -> session.ports().captionOf(node));
        Sheet.askName(
                surface,
                "Rename node",
                label,
                "Rename",
                name -> Optional.empty(),
                name -> session.apply(new RenameNode(component, node.id(), name)));
    }

    private void putOnClipboard(Clipping clipping) {
        Widgets.copyText(NodeClipboard.toText(clipping, session.folder()));
    }

    private void pasteFromClipboard() {
        Point2D at = landingPoint();
        Optional.ofNullable(Clipboard.getSystemClipboard().getString())
                .flatMap(NodeClipboard::fromText)
                .ifPresent(clipping -> background.run(
                        () -> NodeClipboard.copyAssets(clipping, session.assets()),
                        copied -> editing.paste(clipping, at),
                        cause -> Sheet.tell(
                                surface, "The files of the copied nodes could not be brought along", cause)));
    }

    /** Where the pointer last was if that is still in view, else the middle of the view. */
    Point2D landingPoint() {
        Rectangle2D visible = canvas.visibleArea();
        return pointer != null && visible.contains(pointer) ? pointer : Areas.centre(visible);
    }

    private Point2D inView(Point2D onCanvas) {
        return canvas.viewport().toView(onCanvas);
    }

    private boolean hasNodes() {
        return !session.selection().nodeIds().isEmpty()
                || session.selection().frame().isPresent();
    }
}

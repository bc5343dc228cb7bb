package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.picker.NodePicker;
import dev.soba.app.picker.PortPicker;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.edit.Clipping;
import dev.soba.core.edit.RenameNode;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;

/** What can be done on the canvas from menus, buttons and keys. */
public final class CanvasCommands {
    private static final double ZOOM_STEP = 1.25;

    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final NodeEditing editing;
    private final Canvas surface;
    private final Background background;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Point2D pointer;

    CanvasCommands(EditorSession session, CanvasViewModel canvas, Canvas surface, Background background) {
        this.session = session;
        this.canvas = canvas;
        this.surface = surface;
        this.background = background;
        editing = new NodeEditing(session, canvas);
    }

    /** The items of the Edit menu that act on nodes. */
    public List<MenuItem> editItems() {
        return List.of(
                cut().on("Shortcut+X").menuItem(),
                copy().on("Shortcut+C").menuItem(),
                paste().on("Shortcut+V").menuItem(),
                duplicate().on("Shortcut+D").menuItem(),
                delete().menuItem(),
                new SeparatorMenuItem(),
                addNode().menuItem(),
                rename().on("F2").menuItem(),
                Command.of("Select All", editing::selectAll).on("Shortcut+A").menuItem());
    }

    /** The items of the View menu that move the canvas. */
    public List<MenuItem> viewItems() {
        return List.of(zoomIn().menuItem(), zoomOut().menuItem(), naturalSize().menuItem(), fit().menuItem());
    }

    Command addNode() {
        return Command.of("Add Node…", this::pickNode).on("Shortcut+K").when(editableAnd(() -> true));
    }

    Command delete() {
        return Command.of("Delete", editing::delete)
                .when(editableAnd(() -> !session.selection().isEmpty()));
    }

    Command zoomIn() {
        return Command.of("Zoom In", () -> canvas.zoom(ZOOM_STEP)).on("Shortcut+Equals");
    }

    Command zoomOut() {
        return Command.of("Zoom Out", () -> canvas.zoom(1 / ZOOM_STEP)).on("Shortcut+Minus");
    }

    Command naturalSize() {
        return Command.of("Actual Size", canvas::zoomToNaturalSize).on("Shortcut+0");
    }

    Command fit() {
        return Command.of("Fit All Nodes", canvas::fit).on("Shortcut+Shift+0");
    }

    /** Notes where new and pasted nodes should land. */
    void pointAt(Point2D onCanvas) {
        pointer = onCanvas;
    }

    void nudge(double dx, double dy) {
        editing.nudge(dx, dy);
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

    void askForPorts(Node from, Node to) {
        new PortPicker(session, from, to).show(surface, inView(landingPoint()));
    }

    /** Empty canvas offers the node picker at once. */
    void showMenu(double screenX, double screenY) {
        if (session.selection().isEmpty()) {
            addNode().run();
            return;
        }
        menu.getItems().clear();
        if (session.selection().wire() == null) {
            enterable().ifPresent(name -> menu.getItems().add(enter().menuItem()));
            menu.getItems()
                    .addAll(
                            Command.of("Add Node…", this::pickNode)
                                    .when(!session.isReadOnly())
                                    .menuItem(),
                            rename().menuItem(),
                            new SeparatorMenuItem());
            List.of(cut(), copy(), paste(), duplicate())
                    .forEach(command -> menu.getItems().add(command.menuItem()));
            menu.getItems().add(new SeparatorMenuItem());
        }
        menu.getItems().add(delete().menuItem());
        menu.show(surface, screenX, screenY);
    }

    void hideMenu() {
        menu.hide();
    }

    private Command cut() {
        return Command.of("Cut", () -> {
                    copy().run();
                    editing.delete();
                })
                .when(editableAnd(this::hasNodes));
    }

    private Command copy() {
        return Command.of("Copy", () -> editing.copy().ifPresent(this::putOnClipboard))
                .when(session.stateProperty().map(state -> hasNodes()));
    }

    private Command paste() {
        return Command.of("Paste", this::pasteFromClipboard).when(editableAnd(() -> true));
    }

    private Command duplicate() {
        return Command.of("Duplicate", editing::duplicate).when(editableAnd(this::hasNodes));
    }

    private Command rename() {
        return Command.of("Rename Node…", () -> session.selectedNode().ifPresent(this::askForLabel))
                .when(editableAnd(() -> session.selectedNode().isPresent()));
    }

    private Command enter() {
        return Command.of("Open Component", () -> enterable().ifPresent(session::open));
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
    private Point2D landingPoint() {
        Rectangle2D visible = canvas.viewport().visibleArea(canvas.size());
        return pointer != null && visible.contains(pointer) ? pointer : Areas.centre(visible);
    }

    private Point2D inView(Point2D onCanvas) {
        return canvas.viewport().toView(onCanvas);
    }

    private boolean hasNodes() {
        return !session.selection().nodeIds().isEmpty();
    }

    private ObservableValue<Boolean> editableAnd(BooleanSupplier condition) {
        return session.stateProperty()
                .map(state -> !session.isReadOnly() && session.component().isPresent() && condition.getAsBoolean());
    }
}

package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.app.ui.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The context menu. It lists only what can be done with the selection. */
final class CanvasMenu {
    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final CanvasCommands commands;
    private final ArrangeCommands arranging;
    private final Canvas surface;
    private final ContextMenu menu = new ContextMenu();
    private final List<Command> ofFeatures = new ArrayList<>();

    CanvasMenu(
            EditorSession session,
            CanvasViewModel canvas,
            CanvasCommands commands,
            ArrangeCommands arranging,
            Canvas surface) {
        this.session = session;
        this.canvas = canvas;
        this.commands = commands;
        this.arranging = arranging;
        this.surface = surface;
    }

    void add(List<Command> more) {
        ofFeatures.addAll(more);
    }

    /** Empty canvas offers the node picker at once. */
    void show(Point2D onScreen) {
        Selection selection = session.selection();
        if (selection.isEmpty()) {
            commands.addNode().run();
            return;
        }
        menu.getItems().clear();
        if (!selection.nodeIds().isEmpty()) {
            addSection(itemsOf(commands.ofNode()));
        }
        if (selection.frame().isEmpty()) {
            addSection(itemsOf(ofFeatures));
        } else {
            addSection(itemsOf(Stream.concat(arranging.ofFrame().stream(), Stream.of(arranging.tidy()))
                    .toList()));
        }
        if (!selection.nodeIds().isEmpty()) {
            List<MenuItem> items = itemsOf(
                    List.of(arranging.groupPorts(), arranging.addFrame(), arranging.extract(), arranging.tidy()));
            Menu lineUp = new Menu("Align and Distribute");
            lineUp.getItems().setAll(itemsOf(arranging.lineUps()));
            addSection(Stream.concat(
                            items.stream(),
                            Stream.of(lineUp).filter(inner -> !inner.getItems().isEmpty()))
                    .toList());
        }
        addSection(itemsOf(selection.wire() == null ? commands.clipboard() : List.of(commands.delete())));
        menu.show(surface, onScreen.getX(), onScreen.getY());
    }

    void showAtSelection() {
        Rectangle2D view = canvas.visibleArea();
        Point2D point =
                canvas.selectedArea().map(Areas::centre).filter(view::contains).orElse(Areas.centre(view));
        show(surface.localToScreen(canvas.viewport().toView(point)));
    }

    void hide() {
        menu.hide();
    }

    private void addSection(List<MenuItem> items) {
        if (!items.isEmpty() && !menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        menu.getItems().addAll(items);
    }

    /** The items are not bound to their commands, which would keep each one that was ever shown at work. */
    private static List<MenuItem> itemsOf(List<Command> commands) {
        return commands.stream()
                .filter(command -> command.enabled().getValue())
                .map(command -> new Command(
                                new SimpleStringProperty(command.label().getValue()),
                                command.shortcut(),
                                new SimpleBooleanProperty(true),
                                command::run)
                        .menuItem())
                .toList();
    }
}

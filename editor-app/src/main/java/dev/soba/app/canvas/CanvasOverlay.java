package dev.soba.app.canvas;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.ComponentPaths;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What floats over the canvas: the component's name, Add Node, the zoom, and advice while it is empty. */
final class CanvasOverlay extends StackPane {
    private final EditorSession session;
    private final Deque<String> visited = new ArrayDeque<>();
    private final BooleanProperty canGoBack = new SimpleBooleanProperty();

    CanvasOverlay(EditorSession session, CanvasViewModel canvas, CanvasCommands commands) {
        this.session = session;
        setPickOnBounds(false);
        getStyleClass().add("canvas-overlay");
        getChildren().addAll(advice(canvas), location(), addBar(commands), zoomBar(canvas, commands));
    }

    void offer(Command command, Ikon icon, ObservableValue<Boolean> condition) {
        HBox bar = bar(Pos.TOP_RIGHT, buttonFor(command, command.label().getValue(), icon));
        bar.visibleProperty().bind(condition);
        getChildren().add(bar);
    }

    private static Button buttonFor(Command command, String text, Ikon icon) {
        Button button = Widgets.button(text, command::run, "quiet", "canvas-action");
        button.setGraphic(Widgets.icon(icon, "accent"));
        button.setFocusTraversable(false);
        return Widgets.hinted(button, command.hint());
    }

    private Node location() {
        Label name = Widgets.label("", "strong", "location");
        Button back = Command.of("Back", this::goBack).when(canGoBack).iconButton(Feather.ARROW_LEFT);
        HBox bar = bar(Pos.TOP_LEFT, back, name);
        session.stateProperty().map(state -> state.selection().component()).subscribe(component -> {
            name.setText(ComponentPaths.lastSegment(component));
            bar.setVisible(!component.isEmpty());
            if (!component.equals(visited.peek())) {
                visited.push(component);
            }
            visited.removeIf(earlier -> session.project().component(earlier).isEmpty());
            canGoBack.set(visited.size() > 1);
        });
        return bar;
    }

    private void goBack() {
        visited.pop();
        canGoBack.set(visited.size() > 1);
        session.open(visited.element());
    }

    private static Node addBar(CanvasCommands commands) {
        Command addNode = commands.addNode();
        HBox bar = bar(Pos.BOTTOM_LEFT, styled(buttonFor(addNode, "Add node", Feather.PLUS), "add-node"));
        bar.visibleProperty().bind(addNode.enabled());
        return bar;
    }

    private static Node zoomBar(CanvasViewModel canvas, CanvasCommands commands) {
        Button percent = Widgets.button("", commands.naturalSize()::run, "quiet", "zoom-percent");
        percent.textProperty().bind(canvas.viewportProperty().map(viewport -> viewport.percent() + "%"));
        percent.setFocusTraversable(false);
        return bar(
                Pos.BOTTOM_RIGHT,
                commands.zoomOut().iconButton(Feather.MINUS),
                Widgets.hinted(percent, commands.naturalSize().hint()),
                commands.zoomIn().iconButton(Feather.PLUS),
                commands.fit().iconButton(Feather.MAXIMIZE));
    }

    private Node advice(CanvasViewModel canvas) {
        StackPane holder = new StackPane();
        holder.setMouseTransparent(true);
        canvas.layoutProperty().subscribe(layout -> {
            holder.getChildren().clear();
            if (session.component().isEmpty()) {
                holder.getChildren()
                        .add(Widgets.emptyState(
                                Feather.BOX,
                                "No components yet",
                                "Press + in the Components panel to make the first one."));
            } else if (layout.cards().isEmpty()) {
                holder.getChildren()
                        .add(Widgets.emptyState(
                                Feather.MOUSE_POINTER,
                                "This component is empty",
                                "Right-click anywhere to add a node."));
            } else if (layout.wires().isEmpty() && !session.isReadOnly()) {
                Label tip = Widgets.label(
                        layout.cards().size() == 1
                                ? "Right-click the canvas to add a node"
                                : "To wire two nodes, drag the + of one onto the other",
                        "canvas-tip");
                setAlignment(tip, Pos.BOTTOM_CENTER);
                holder.getChildren().add(tip);
            }
        });
        return holder;
    }

    private static HBox bar(Pos corner, Node... controls) {
        HBox bar = styled(new HBox(controls), "canvas-bar");
        bar.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        setAlignment(bar, corner);
        return bar;
    }
}

package dev.soba.app.canvas;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.ComponentPaths;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What floats over the canvas: the component's name, Add Node, the zoom, the minimap, and advice while it is empty. */
final class CanvasControls extends StackPane {
    private static final double ROOM_FOR_THE_TIP = 84;

    private final EditorSession session;
    private final VBox topLeft = new VBox(8);

    CanvasControls(
            EditorSession session,
            CanvasViewModel canvas,
            CanvasCommands commands,
            ViewCommands view,
            Minimap minimap) {
        this.session = session;
        setPickOnBounds(false);
        getStyleClass().add("canvas-overlay");
        HBox map = styled(bar(Pos.BOTTOM_RIGHT, minimap), "minimap-frame");
        map.visibleProperty().bind(minimap.visibleProperty());
        topLeft.getChildren().add(location(view));
        VBox bottomRight = new VBox(8, map, zoomBar(canvas, view));
        getChildren()
                .addAll(
                        advice(canvas),
                        inCorner(Pos.TOP_LEFT, topLeft),
                        addBar(commands),
                        inCorner(Pos.BOTTOM_RIGHT, bottomRight));
    }

    void addLegend(Region legend) {
        topLeft.getChildren().add(legend);
    }

    private static VBox inCorner(Pos corner, VBox column) {
        column.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        column.setAlignment(corner);
        column.setPickOnBounds(false);
        setAlignment(column, corner);
        return column;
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

    private Node location(ViewCommands view) {
        Label name = Widgets.label("", "strong", "location");
        HBox bar = bar(
                Pos.TOP_LEFT,
                view.back().iconButton(Feather.ARROW_LEFT),
                view.forward().iconButton(Feather.ARROW_RIGHT),
                name);
        session.stateProperty().map(state -> state.selection().component()).subscribe(component -> {
            name.setText(ComponentPaths.lastSegment(component));
            bar.setVisible(!component.isEmpty());
        });
        return bar;
    }

    private static Node addBar(CanvasCommands commands) {
        Command addNode = commands.addNode();
        HBox bar = bar(Pos.BOTTOM_LEFT, styled(buttonFor(addNode, "Add node", Feather.PLUS), "add-node"));
        bar.visibleProperty().bind(addNode.enabled());
        return bar;
    }

    private static Node zoomBar(CanvasViewModel canvas, ViewCommands commands) {
        Button percent = Widgets.button("", commands.naturalSize()::run, "quiet", "zoom-percent");
        percent.textProperty().bind(canvas.viewportProperty().map(viewport -> viewport.percent() + "%"));
        percent.setFocusTraversable(false);
        return bar(
                Pos.BOTTOM_RIGHT,
                commands.zoomOut().iconButton(Feather.MINUS),
                Widgets.hinted(percent, commands.naturalSize().hint()),
                commands.zoomIn().iconButton(Feather.PLUS),
                commands.fit().iconButton(Feather.MAXIMIZE),
                commands.jump().iconButton(Feather.BOOKMARK),
                commands.toggleMinimap().iconButton(Feather.MAP));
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
            } else if (layout.cards().isEmpty() && layout.frames().isEmpty()) {
                holder.getChildren()
                        .add(Widgets.emptyState(
                                Feather.MOUSE_POINTER,
                                "This component is empty",
                                "Right-click anywhere to add a node."));
            } else if (layout.graph().connections().isEmpty() && !session.isReadOnly()) {
                Label tip = Widgets.label(
                        layout.graph().nodes().size() <= 1
                                ? "Right-click the canvas to add a node"
                                : "To wire two nodes, drag the + of one onto the other",
                        "canvas-tip");
                setAlignment(tip, Pos.BOTTOM_CENTER);
                tip.visibleProperty()
                        .bind(canvas.viewportProperty()
                                .flatMap(viewport -> heightProperty()
                                        .map(height -> viewport.toView(new Point2D(
                                                                0,
                                                                layout.bounds().getMaxY()))
                                                        .getY()
                                                < height.doubleValue() - ROOM_FOR_THE_TIP)));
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

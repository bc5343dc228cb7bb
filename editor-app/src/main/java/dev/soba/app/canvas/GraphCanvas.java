package dev.soba.app.canvas;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.Gesture.Hover;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.picker.NodePicker;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.ComponentDrag;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.kordamp.ikonli.Ikon;

/** The canvas with the controls that float over it. It paints at most once a pulse, and only after a change. */
public final class GraphCanvas extends StackPane {
    private static final double HINT_WIDTH = 300;

    private final EditorSession session;
    private final ObservableValue<List<Problem>> problems;
    private final Canvas surface = new Canvas();
    private final Label hint = Widgets.paragraph("", "floating", "node-hint");
    private final CanvasViewModel canvas;
    private final PointerViewModel pointer;
    private final CanvasCommands commands;
    private final GraphPainter painter;
    private final CalloutLayer callouts;
    private final CanvasOverlay controls;
    private final List<ObservableValue<Overlay>> overlays = new ArrayList<>();

    public GraphCanvas(EditorSession session, ObservableValue<List<Problem>> problems, Background background) {
        this.session = session;
        this.problems = problems;
        Palette palette = new Palette(() -> Platform.runLater(this::requestLayout));
        TextFit labels = fitOf(palette.label);
        canvas = new CanvasViewModel(session, fitOf(palette.title), labels);
        commands = new CanvasCommands(session, canvas, surface, background);
        pointer = new PointerViewModel(session, canvas, commands::askForPorts);
        OverlayPainter marks = new OverlayPainter(surface.getGraphicsContext2D(), palette, labels);
        painter = new GraphPainter(surface.getGraphicsContext2D(), palette, marks);
        callouts = new CalloutLayer(canvas);
        controls = new CanvasOverlay(session, canvas, commands);
        new CanvasInput(surface, canvas, pointer, commands, marks::nodeWithBadgeAt).attach();
        surface.setOnDragOver(
                event -> droppable(event).ifPresent(type -> event.acceptTransferModes(TransferMode.COPY)));
        surface.setOnDragDropped(this::dropComponent);

        surface.setManaged(false);
        surface.setFocusTraversable(true);
        surface.setAccessibleText("Node canvas");
        hint.setManaged(false);
        hint.setMouseTransparent(true);
        setMinSize(300, 160);
        styled(this, "graph-canvas").getStylesheets().add(Theme.stylesheet(GraphCanvas.class, "canvas.css"));
        getChildren().addAll(palette, surface, controls, callouts, hint);
        for (ObservableValue<?> source :
                List.of(session.stateProperty(), canvas.viewportProperty(), pointer.gestureProperty(), problems)) {
            source.subscribe((before, after) -> requestLayout());
        }
    }

    public CanvasCommands commands() {
        return commands;
    }

    /** Lays an overlay over those added before. The canvas paints anew whenever its value changes. */
    public void addOverlay(ObservableValue<Overlay> overlay) {
        overlays.add(overlay);
        overlay.subscribe(present -> {
            callouts.show(shownOverlays().stream()
                    .flatMap(each -> each.callout().stream())
                    .toList());
            requestLayout();
        });
    }

    /** Puts a button in the top right corner, where it shows while the condition holds. */
    public void offer(Command command, Ikon icon, ObservableValue<Boolean> condition) {
        controls.offer(command, icon, condition);
    }

    private List<Overlay> shownOverlays() {
        return overlays.stream()
                .map(ObservableValue::getValue)
                .filter(overlay -> !overlay.equals(Overlay.NONE))
                .toList();
    }

    public void focus() {
        surface.requestFocus();
    }

    /** Where the middle of a node's header is on the screen. */
    public Optional<Point2D> screenPointOf(String nodeId) {
        return screenPoint(nodeId, card -> card.connector().subtract(Card.WIDTH / 2, 0));
    }

    /** Where on the screen a wire is dragged out of a node. */
    public Optional<Point2D> screenConnectorOf(String nodeId) {
        return screenPoint(nodeId, Card::connector);
    }

    private Optional<Point2D> screenPoint(String nodeId, Function<Card, Point2D> pointOf) {
        return canvas.layout()
                .card(nodeId)
                .map(pointOf)
                .map(canvas.viewport()::toView)
                .map(surface::localToScreen);
    }

    @Override
    protected void layoutChildren() {
        Dimension2D size = new Dimension2D(getWidth(), getHeight());
        if (!size.equals(canvas.size())) {
            surface.setWidth(getWidth());
            surface.setHeight(getHeight());
            canvas.resize(size);
        }
        Map<String, Severity> worst = new HashMap<>();
        problemsHere()
                .forEach(problem -> worst.merge(
                        String.valueOf(problem.nodeId()),
                        problem.severity(),
                        (one, other) -> one == Severity.ERROR ? one : other));
        painter.paint(new GraphPainter.Frame(
                session.component().map(Component::graph).orElseGet(() -> Graph.of(List.of(), List.of())),
                canvas.layout(),
                canvas.viewport(),
                size,
                pointer.gesture(),
                pointer.shownSelection(),
                session.selection().wire(),
                worst,
                shownOverlays(),
                !session.isReadOnly()));
        callouts.setVisible(pointer.gesture() instanceof Hover || pointer.gesture() instanceof Gesture.Press);
        placeHint();
        super.layoutChildren();
    }

    private Optional<NodeType> droppable(DragEvent event) {
        return ComponentDrag.pathOf(event)
                .flatMap(path -> NodePicker.offeredIn(session).stream()
                        .filter(type -> type.name().equals(path))
                        .findFirst());
    }

    private void dropComponent(DragEvent event) {
        Point2D point = canvas.viewport().toCanvas(new Point2D(event.getX(), event.getY()));
        pointer.selectAt(point);
        droppable(event).ifPresent(type -> new NodeEditing(session, canvas).add(type, point));
        event.setDropCompleted(true);
        focus();
    }

    /** Says beside the hovered node what is wrong with it. */
    private void placeHint() {
        Card card = pointer.gesture() instanceof Hover hover ? hover.card() : null;
        List<String> messages = card == null ? List.of() : messagesOf(card);
        hint.setVisible(!messages.isEmpty());
        if (card != null && !messages.isEmpty()) {
            hint.setText(String.join("\n\n", messages));
            double width = Math.min(HINT_WIDTH, Math.ceil(hint.prefWidth(-1)));
            double height = hint.prefHeight(width);
            Point2D top = canvas.viewport().toView(Areas.topLeft(card.bounds()));
            double below =
                    top.getY() + card.bounds().getHeight() * canvas.viewport().scale() + 10;
            hint.resizeRelocate(
                    Math.rint(Math.max(8, Math.min(top.getX(), getWidth() - width - 8))),
                    Math.rint(top.getY() - height > 20 ? top.getY() - height - 12 : below),
                    width,
                    height);
        }
    }

    private List<String> messagesOf(Card card) {
        List<String> messages = new ArrayList<>();
        problemsHere()
                .filter(problem -> card.id().equals(problem.nodeId()))
                .limit(3)
                .forEach(problem -> messages.add(problem.message()));
        if (card.offstage()) {
            messages.add("A component shows only its first tree of visual nodes. Drag this one into it to see it.");
        }
        return messages;
    }

    private Stream<Problem> problemsHere() {
        return problems.getValue().stream()
                .filter(problem -> problem.nodeId() != null
                        && session.selection().component().equals(problem.component()));
    }

    private static TextFit fitOf(Font font) {
        Text probe = new Text();
        probe.setFont(font);
        return new TextFit(text -> {
            probe.setText(text);
            return probe.getLayoutBounds().getWidth();
        });
    }
}

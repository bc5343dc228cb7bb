package dev.soba.app.canvas;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.paint.GraphPainter;
import dev.soba.app.canvas.paint.Palette;
import dev.soba.app.canvas.paint.Picture;
import dev.soba.app.picker.NodePicker;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.ComponentDrag;
import dev.soba.app.ui.Theme;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.backend.CloudNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;

/** The canvas with the controls that float over it. It paints at most once a pulse, and only after a change. */
public final class GraphCanvas extends StackPane {
    private final EditorSession session;
    private final ObservableValue<List<Problem>> problems;
    private final Canvas surface = new Canvas();
    private final CanvasViewModel canvas;
    private final PointerViewModel pointer;
    private final CanvasCommands commands;
    private final ArrangeCommands arranging;
    private final ViewCommands view;
    private final CanvasMenu menu;
    private final GraphPainter painter;
    private final CalloutLayer callouts;
    private final CanvasControls controls;
    private final Minimap minimap;
    private final List<ObservableValue<Overlay>> overlays = new ArrayList<>();
    private Map<String, Severity> worstProblems = Map.of();
    private boolean stale;

    /** The switches that outlive a project. */
    public record Preferences(BooleanProperty minimapShown, BooleanProperty snapsToGrid) {}

    private record Dropped(NodeType type, Fields parameters) {}

    public GraphCanvas(
            EditorSession session,
            ObservableValue<List<Problem>> problems,
            Background background,
            Preferences preferences) {
        this.session = session;
        this.problems = problems;
        Palette palette = new Palette(() -> Platform.runLater(this::recolor));
        canvas = new CanvasViewModel(session, palette.titles(), palette.labels());
        painter = new GraphPainter(surface.getGraphicsContext2D(), palette);
        commands = new CanvasCommands(session, canvas, surface, background);
        arranging = new ArrangeCommands(
                session, canvas, surface, background, commands::landingPoint, preferences.snapsToGrid());
        view = new ViewCommands(session, canvas, surface, preferences.minimapShown());
        menu = new CanvasMenu(session, canvas, commands, arranging, surface);
        pointer = new PointerViewModel(
                session,
                canvas,
                new Dragging(session, canvas, preferences.snapsToGrid()::get),
                new WireDrawing(session, canvas, commands::askForPorts),
                painter::badgeAt);
        callouts = new CalloutLayer(canvas);
        minimap = new Minimap(canvas, palette, preferences.minimapShown());
        controls = new CanvasControls(session, canvas, commands, view, minimap);
        new CanvasInput(
                        surface,
                        canvas,
                        new CanvasKeys(new KeyboardViewModel(session, canvas), pointer, commands, view, menu))
                .attach();
        surface.setOnDragOver(event -> droppable(event).ifPresent(any -> event.acceptTransferModes(TransferMode.COPY)));
        surface.setOnDragDropped(this::dropComponent);
        surface.setManaged(false);
        surface.setFocusTraversable(true);
        surface.setAccessibleText("Node canvas");
        setMinSize(324, 160);
        styled(this, "graph-canvas").getStylesheets().add(Theme.stylesheet(GraphCanvas.class, "canvas.css"));
        HoverHint hint = new HoverHint(
                canvas, hoveredProperty(), id -> problemsHere().filter(problem -> id.equals(problem.nodeId())));
        getChildren().addAll(palette, surface, controls, callouts, hint);

        problems.subscribe(found -> noteProblems());
        session.stateProperty().map(state -> state.selection().component()).subscribe(component -> noteProblems());
        for (ObservableValue<?> source : List.of(
                session.stateProperty(),
                canvas.layoutProperty(),
                canvas.viewportProperty(),
                pointer.gestureProperty())) {
            source.subscribe((before, after) -> repaint());
        }
    }

    public CanvasCommands commands() {
        return commands;
    }

    public ArrangeCommands arranging() {
        return arranging;
    }

    public ViewCommands view() {
        return view;
    }

    /** What the pointer rests on. */
    public ObservableValue<Target> hoveredProperty() {
        return pointer.gestureProperty().map(Gesture::hovered);
    }

    /** Whether any of one of the open graph's wires is in view, close enough to be seen by itself. */
    public boolean shows(Connection connection) {
        return canvas.viewport().scale() >= Viewport.SMALLEST_DETAILED_SCALE
                && canvas.layout()
                        .wire(connection)
                        .filter(wire -> wire.curve().crosses(canvas.visibleArea()))
                        .isPresent();
    }

    /** Lays an overlay over those added before. The canvas paints anew whenever its value changes. */
    public void addOverlay(ObservableValue<Overlay> overlay) {
        overlays.add(overlay);
        overlay.subscribe(present -> {
            callouts.show(shownOverlays().stream()
                    .flatMap(each -> each.callouts().stream())
                    .toList());
            repaint();
        });
    }

    /** Puts a button in the top right corner, where it shows while the condition holds. */
    public void offer(Command command, Ikon icon, ObservableValue<Boolean> condition) {
        controls.offer(command, icon, condition);
    }

    /** Adds commands to the context menu of nodes and wires, which shows those that are enabled. */
    public void offerInMenu(List<Command> more) {
        menu.add(more);
    }

    /** Puts a view under the name of the component. */
    public void addLegend(Region legend) {
        controls.addLegend(legend);
    }

    /** Lets a feature see keys before the canvas does, and consume them. */
    public void addKeyFilter(Consumer<KeyEvent> filter) {
        surface.addEventFilter(KeyEvent.KEY_PRESSED, filter::accept);
    }

    public void focus() {
        surface.requestFocus();
    }

    /** Where the middle of a node's header is on the screen. */
    public Optional<Point2D> screenPointOf(String nodeId) {
        return graphLayout().card(nodeId).map(card -> onScreen(card.connector().subtract(Card.WIDTH / 2, 0)));
    }

    public GraphLayout graphLayout() {
        return canvas.layout();
    }

    public Point2D onScreen(Point2D onCanvas) {
        return surface.localToScreen(canvas.viewport().toView(onCanvas));
    }

    @Override
    protected void layoutChildren() {
        Dimension2D size = new Dimension2D(getWidth(), getHeight());
        if (!size.equals(canvas.size())) {
            surface.setWidth(getWidth());
            surface.setHeight(getHeight());
            canvas.resize(size);
            minimap.refresh();
            stale = true;
        }
        if (stale) {
            stale = false;
            double density =
                    getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
            painter.paint(
                    new Picture(
                            canvas.layout(),
                            canvas.viewport(),
                            size,
                            pointer.gesture(),
                            pointer.shownSelection(),
                            worstProblems,
                            shownOverlays(),
                            !session.isReadOnly()),
                    density);
        }
        callouts.setVisible(pointer.gesture() instanceof Gesture.Hover || pointer.gesture() instanceof Gesture.Press);
        super.layoutChildren();
    }

    private void repaint() {
        stale = true;
        requestLayout();
    }

    private void recolor() {
        minimap.refresh();
        repaint();
    }

    private void noteProblems() {
        Map<String, Severity> worst = new HashMap<>();
        problemsHere()
                .forEach(problem -> worst.merge(
                        String.valueOf(problem.nodeId()),
                        problem.severity(),
                        (one, other) -> one == Severity.ERROR ? one : other));
        if (!worst.equals(worstProblems)) {
            worstProblems = worst;
            repaint();
        }
    }

    private List<Overlay> shownOverlays() {
        return overlays.stream()
                .map(ObservableValue::getValue)
                .filter(overlay -> !overlay.equals(Overlay.NONE))
                .toList();
    }

    /** A component becomes an instance, and a workflow that the app can call becomes the node that calls it. */
    private Optional<Dropped> droppable(DragEvent event) {
        return ComponentDrag.pathOf(event)
                .flatMap(path -> offered(path)
                        .map(type -> new Dropped(type, type.initialParameters()))
                        .or(() -> callOf(path)));
    }

    private Optional<Dropped> callOf(String path) {
        return session.project()
                .component(path)
                .filter(Component::isServerSide)
                .map(workflow -> Component.workflowName(path))
                .filter(CloudNodes.functionsOf(session.project())::contains)
                .flatMap(name -> offered(CloudNodes.FUNCTION)
                        .map(type -> new Dropped(type, type.initialParameters().with("function", name))));
    }

    private Optional<NodeType> offered(String name) {
        return NodePicker.offeredIn(session).stream()
                .filter(type -> type.name().equals(name))
                .findFirst();
    }

    private void dropComponent(DragEvent event) {
        Point2D point = canvas.viewport().toCanvas(new Point2D(event.getX(), event.getY()));
        pointer.selectAt(point);
        droppable(event)
                .ifPresent(
                        dropped -> new NodeEditing(session, canvas).add(dropped.type(), dropped.parameters(), point));
        event.setDropCompleted(true);
        focus();
    }

    private Stream<Problem> problemsHere() {
        return problems.getValue().stream()
                .filter(problem -> problem.nodeId() != null
                        && session.selection().component().equals(problem.component()));
    }
}

package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.LayoutBuilder;
import dev.soba.app.canvas.layout.PortFolds;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.core.analysis.LocalChange;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The layout of the open component, and the part of it that is in view. Each component keeps its view. */
final class CanvasViewModel {
    /** Below this, labels are too small to read, so a component opens on its top instead of whole. */
    private static final double SMALLEST_OPENING_SCALE = 0.5;

    private final EditorSession session;
    private final TextFit titles;
    private final TextFit labels;
    private final ObjectProperty<GraphLayout> layout = new SimpleObjectProperty<>(GraphLayout.EMPTY);
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.INITIAL);
    private final Map<String, Viewport> chosenViews = new HashMap<>();
    private final Map<String, PortFolds> folds = new HashMap<>();
    private Dimension2D size = new Dimension2D(0, 0);
    private String shownComponent = "";
    private ProjectPorts shownPorts;

    CanvasViewModel(EditorSession session, TextFit titles, TextFit labels) {
        this.session = session;
        this.titles = titles;
        this.labels = labels;
        shownPorts = session.ports();
        session.stateProperty().subscribe(state -> follow());
        session.onReveal(() -> selectedArea().ifPresent(this::bringIntoView));
    }

    ObservableValue<GraphLayout> layoutProperty() {
        return layout;
    }

    GraphLayout layout() {
        return layout.get();
    }

    ObservableValue<Viewport> viewportProperty() {
        return viewport;
    }

    Viewport viewport() {
        return viewport.get();
    }

    Dimension2D size() {
        return size;
    }

    Rectangle2D visibleArea() {
        return viewport().visibleArea(size);
    }

    TextFit labels() {
        return labels;
    }

    Optional<FrameBox> selectedFrame() {
        return session.selection().frame().stream().boxed().findFirst().flatMap(layout()::frame);
    }

    /** What the selection covers. Of a wire that does not fit the view, that is its end. */
    Optional<Rectangle2D> selectedArea() {
        Selection selection = session.selection();
        Connection chosen = selection.wire();
        if (chosen != null) {
            return layout().wire(chosen)
                    .map(wire -> Areas.union(
                            Stream.of(wire.from().bounds(), wire.to().bounds())))
                    .filter(this::fitsView)
                    .or(() -> layout().cardShowing(chosen.toId()).map(Card::bounds));
        }
        List<Rectangle2D> cards = selection.nodeIds().stream()
                .flatMap(id -> layout().cardShowing(id).stream())
                .map(Card::bounds)
                .toList();
        return cards.isEmpty() ? selectedFrame().map(FrameBox::bounds) : Optional.of(Areas.union(cards.stream()));
    }

    /** A graph that was in view as a whole stays so, if there is room for it. */
    void resize(Dimension2D newSize) {
        Rectangle2D all = layout().bounds();
        boolean wasWhole =
                chosenViews.containsKey(shownComponent) && visibleArea().contains(all);
        size = newSize;
        restoreView();
        if (wasWhole && !visibleArea().contains(all) && fitsView(all)) {
            choose(viewport().centredOn(Areas.centre(all), size));
        }
    }

    void pan(Point2D pixels) {
        choose(viewport().pannedBy(pixels));
    }

    void zoom(double factor, Point2D inView) {
        choose(viewport().zoomedBy(factor, inView));
    }

    void zoom(double factor) {
        zoom(factor, new Point2D(size.getWidth() / 2, size.getHeight() / 2));
    }

    void zoomToNaturalSize() {
        zoom(Viewport.NATURAL_SCALE / viewport().scale());
    }

    void fit() {
        choose(Viewport.fitting(layout().bounds(), size));
    }

    void choose(Viewport chosen) {
        chosenViews.put(shownComponent, chosen);
        viewport.set(chosen);
    }

    /** Changes how the ports of one node are grouped. */
    void fold(String nodeId, UnaryOperator<PortFolds> change) {
        folds.put(shownComponent, change.apply(folds.getOrDefault(shownComponent, PortFolds.NONE)));
        layOut(Optional.of(Set.of(nodeId)));
    }

    /** From afar one could not tell what was meant, so the view comes closer too. */
    private void bringIntoView(Rectangle2D area) {
        if (viewport().scale() < Viewport.SMALLEST_DETAILED_SCALE || !fitsView(area)) {
            choose(Viewport.fitting(area, size));
        } else if (!visibleArea().contains(Areas.grown(area, 12))) {
            choose(viewport().centredOn(Areas.centre(area), size));
        }
    }

    private boolean fitsView(Rectangle2D area) {
        return area.getWidth() < visibleArea().getWidth()
                && area.getHeight() < visibleArea().getHeight();
    }

    private void follow() {
        boolean switched = !shownComponent.equals(session.selection().component());
        if (!switched && shownPorts.equals(session.ports())) {
            return;
        }
        Optional<LocalChange> change = switched ? Optional.empty() : LocalChange.between(shownPorts, session.ports());
        shownComponent = session.selection().component();
        shownPorts = session.ports();
        layOut(change.map(LocalChange::nodeIds));
        if (switched) {
            restoreView();
        } else {
            choose(viewport()); // Once someone works in a view, a resize must not move it.
        }
    }

    /** Without a set of stale nodes, any may have changed. */
    private void layOut(Optional<Set<String>> staleIds) {
        layout.set(session.component()
                .map(component -> new LayoutBuilder(
                        shownPorts, component, titles, labels, folds.getOrDefault(shownComponent, PortFolds.NONE)))
                .map(builder ->
                        staleIds.map(ids -> builder.buildFrom(layout(), ids)).orElseGet(builder::build))
                .orElse(GraphLayout.EMPTY));
    }

    private void restoreView() {
        viewport.set(chosenViews.containsKey(shownComponent) ? chosenViews.get(shownComponent) : openingView());
    }

    private Viewport openingView() {
        Rectangle2D all = layout().bounds();
        Viewport whole = Viewport.fitting(all, size);
        if (whole.scale() >= SMALLEST_OPENING_SCALE || layout().cards().isEmpty()) {
            return whole;
        }
        Rectangle2D first = layout().cards().get(0).bounds();
        Viewport readable = new Viewport(Point2D.ZERO, SMALLEST_OPENING_SCALE);
        Rectangle2D room = readable.visibleArea(size);
        return readable.centredOn(
                new Point2D(
                        middleOfView(Areas.centre(first).getX(), all.getMinX(), all.getMaxX(), room.getWidth() * 0.9),
                        middleOfView(
                                first.getMinY() + room.getHeight() * 0.35,
                                all.getMinY(),
                                all.getMaxY(),
                                room.getHeight() * 0.8)),
                size);
    }

    /** As near to a wanted place as it can be without showing emptiness while a part of the graph is out of view. */
    private static double middleOfView(double wanted, double low, double high, double room) {
        return high - low < room ? (low + high) / 2 : Math.max(low + room / 2, Math.min(high - room / 2, wanted));
    }
}

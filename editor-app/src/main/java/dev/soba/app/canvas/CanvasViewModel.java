package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.LayoutBuilder;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.ProjectPorts;
import java.util.HashMap;
import java.util.Map;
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
    private Dimension2D size = new Dimension2D(0, 0);
    private String shownComponent = "";
    private ProjectPorts shownPorts;

    CanvasViewModel(EditorSession session, TextFit titles, TextFit labels) {
        this.session = session;
        this.titles = titles;
        this.labels = labels;
        shownPorts = session.ports();
        session.stateProperty().subscribe(state -> follow());
        session.onReveal(this::bringIntoView);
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

    void resize(Dimension2D newSize) {
        size = newSize;
        restoreView();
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

    private void bringIntoView(String nodeId) {
        layout().card(nodeId)
                .map(Card::bounds)
                .filter(bounds -> !viewport().visibleArea(size).contains(Areas.grown(bounds, 12)))
                .ifPresent(bounds -> choose(viewport().centredOn(Areas.centre(bounds), size)));
    }

    private void choose(Viewport chosen) {
        chosenViews.put(shownComponent, chosen);
        viewport.set(chosen);
    }

    private void follow() {
        boolean switched = !shownComponent.equals(session.selection().component());
        if (!switched && shownPorts.equals(session.ports())) {
            return;
        }
        shownComponent = session.selection().component();
        shownPorts = session.ports();
        layout.set(session.component()
                .map(component -> LayoutBuilder.layOut(shownPorts, component, titles, labels))
                .orElse(GraphLayout.EMPTY));
        if (switched) {
            restoreView();
        } else {
            choose(viewport()); // Once someone works in a view, a resize must not move it.
        }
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
        double x = all.getWidth() < room.getWidth()
                ? Areas.centre(all).getX()
                : Areas.centre(first).getX();
        double y = all.getHeight() < room.getHeight()
                ? Areas.centre(all).getY()
                : first.getMinY() + room.getHeight() * 0.35;
        return readable.centredOn(new Point2D(x, y), size);
    }
}

package dev.soba.app.canvas;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.canvas.paint.Palette;
import dev.soba.app.canvas.paint.Picture;
import dev.soba.app.canvas.paint.SketchPainter;
import dev.soba.app.session.Selection;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** The whole graph in small, with the part that is in view. A click or a drag moves the view. */
final class Minimap extends Pane {
    private static final Dimension2D SIZE = new Dimension2D(184, 120);
    private static final double MARGIN = 8;

    private final CanvasViewModel canvas;
    private final SketchPainter painter;
    private final ImageView picture = new ImageView();
    private final Region window = styled(new Region(), "minimap-window");
    /** It is painted anew when edits pause, so that it adds nothing to their cost. */
    private final PauseTransition repaint = new PauseTransition(Duration.millis(150));

    private Viewport overview = Viewport.INITIAL;

    Minimap(CanvasViewModel canvas, Palette palette, ObservableValue<Boolean> shown) {
        this.canvas = canvas;
        painter = new SketchPainter(palette);
        picture.setFitWidth(SIZE.getWidth());
        picture.setFitHeight(SIZE.getHeight());
        window.setManaged(false);
        setMinSize(SIZE.getWidth(), SIZE.getHeight());
        setMaxSize(SIZE.getWidth(), SIZE.getHeight());
        styled(this, "minimap").getChildren().addAll(picture, window);
        setAccessibleText("Minimap");
        visibleProperty().bind(shown);
        repaint.setOnFinished(event -> paint());
        shown.subscribe(now -> refresh());
        canvas.layoutProperty().subscribe(layout -> refresh());
        canvas.viewportProperty().subscribe(viewport -> placeWindow());
        Glide glide = new Glide(canvas);
        setOnMousePressed(event -> glide.to(centredAt(event)));
        setOnMouseDragged(event -> canvas.choose(centredAt(event)));
    }

    void refresh() {
        if (isVisible()) {
            repaint.playFromStart();
        }
    }

    private void paint() {
        GraphLayout layout = canvas.layout();
        Rectangle2D all = Areas.grown(layout.bounds(), Card.WIDTH);
        double scale =
                Math.min((SIZE.getWidth() - MARGIN) / all.getWidth(), (SIZE.getHeight() - MARGIN) / all.getHeight());
        overview = new Viewport(Point2D.ZERO, scale).centredOn(Areas.centre(all), SIZE);
        // Twice the pixels, shown at half the size, smooth the lines.
        picture.setImage(painter.paint(
                new Picture(
                        layout,
                        overview,
                        SIZE,
                        Gesture.Hover.NONE,
                        Selection.nothingIn(""),
                        Map.of(),
                        List.of(),
                        false),
                2));
        placeWindow();
    }

    private void placeWindow() {
        Rectangle2D visible = canvas.visibleArea();
        Point2D start = inside(overview.toView(Areas.topLeft(visible)));
        Point2D end = inside(overview.toView(new Point2D(visible.getMaxX(), visible.getMaxY())));
        window.resizeRelocate(
                Math.min(start.getX(), SIZE.getWidth() - 4),
                Math.min(start.getY(), SIZE.getHeight() - 4),
                Math.max(4, end.getX() - start.getX()),
                Math.max(4, end.getY() - start.getY()));
    }

    private Viewport centredAt(MouseEvent event) {
        return canvas.viewport()
                .centredOn(overview.toCanvas(inside(new Point2D(event.getX(), event.getY()))), canvas.size());
    }

    private static Point2D inside(Point2D point) {
        return new Point2D(
                Math.rint(Math.max(0, Math.min(SIZE.getWidth(), point.getX()))),
                Math.rint(Math.max(0, Math.min(SIZE.getHeight(), point.getY()))));
    }
}

package dev.soba.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.Overlay.Callout;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Sessions;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.PatientRobot;
import dev.soba.app.ui.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.feather.Feather;

class OverlayTest extends PatientRobot {
    private final EditorSession session = Sessions.of("""
            {'components':[{'name':'/App','graph':{'roots':[
              {'id':'near','type':'Counter','x':0,'y':0}, {'id':'far','type':'Counter','x':90000,'y':0}]}}]}""");
    private final List<String> asked = new ArrayList<>();
    private final Region note = new Label("A note");
    private GraphCanvas canvas;

    @Override
    public void start(Stage ignored) {
        canvas = new GraphCanvas(
                session,
                new SimpleObjectProperty<>(List.of()),
                Background.onThreads(),
                new GraphCanvas.Preferences(new SimpleBooleanProperty(), new SimpleBooleanProperty()));
        canvas.addOverlay(new SimpleObjectProperty<>(new Overlay() {
            @Override
            public List<Mark> marksOn(String nodeId) {
                asked.add(nodeId);
                return List.of(new Mark.Badge("-color-success-fg", Feather.CHECK, "A badge as wide as half the node"));
            }

            @Override
            public List<Callout> callouts() {
                return List.of(new Callout("near", note));
            }
        }));
        Stage stage = new Stage();
        stage.setScene(new Theme(new SimpleBooleanProperty()).scene(new StackPane(canvas), 800, 600));
        stage.show();
    }

    @AfterEach
    void closeWindow() {
        interact(() -> canvas.getScene().getWindow().hide());
    }

    @Test
    void anOverlayFollowsTheViewAndCostsNothingOutOfViewOrWhileIdle() {
        await(() -> !asked.isEmpty());
        clickOn(pointOf("near").subtract(0, 11));
        await(() -> session.selection().nodeIds().equals(Set.of("near")));

        Point2D offset = noteOffset();
        Point2D before = pointOf("near");
        interact(() -> Inputs.scroll(Inputs.surfaceOf(canvas), 60, 0));
        await(() -> canvas.screenPointOf("near").orElseThrow().getX() > before.getX());
        assertThat(noteOffset().distance(offset)).isLessThan(1);
        assertThat(onFx(() -> Set.copyOf(asked))).containsExactly("near");

        interact(asked::clear);
        awaitFrames(20);
        assertThat(onFx(asked::size)).isZero();

        interact(() -> session.reveal("/App", "far"));
        await(() -> asked.contains("far") && !note.isVisible());
    }

    private Point2D pointOf(String nodeId) {
        return onFx(() -> canvas.screenPointOf(nodeId).orElseThrow());
    }

    private Point2D noteOffset() {
        return onFx(() -> note.localToScreen(0, 0)).subtract(pointOf("near"));
    }

    private void awaitFrames(int count) {
        AtomicInteger frames = new AtomicInteger();
        interact(() -> canvas.getScene().addPostLayoutPulseListener(frames::incrementAndGet));
        await(() -> {
            Platform.requestNextPulse();
            return frames.get() >= count;
        });
    }
}

package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.Inputs;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Position;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class FindingTheWayTest extends CanvasDriver {
    @Test
    void theViewMovesByTrackpadMinimapFramesAndHistory() throws IOException {
        openTheCounter();
        Point2D anchor = pointOf("count");
        double distance = anchor.distance(pointOf("store"));
        interact(() -> Inputs.pinch(Inputs.surfaceOf(canvas()), anchor, 2));
        assertThat(pointOf("count").distance(anchor)).isLessThan(1);
        assertThat(pointOf("store").distance(anchor)).isGreaterThan(1.9 * distance);
        interact(() -> Inputs.scroll(Inputs.surfaceOf(canvas()), 30, -20));
        assertThat(pointOf("count").distance(anchor.add(30, -20))).isLessThan(1);

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
        assertThat(new Settings(new SobaHome(home)).get("minimapShown").asBoolean())
                .isTrue();
        await(() -> lookup(".minimap > ImageView").queryAs(ImageView.class).getImage() != null);
        drag(".minimap").dropBy(60, 0);
        await(() -> canvas().screenPointOf("count").orElseThrow().getX() < anchor.getX() - 200);

        for (String id : List.of("free", "store")) {
            select(id);
            push(KeyCode.SHORTCUT, KeyCode.G);
        }
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        awaitInTheMiddle(0);
        push(KeyCode.SHORTCUT, KeyCode.J);
        pick("frame 2");
        awaitInTheMiddle(1);

        Point2D left = pointOf("store");
        runFromPalette("shown");
        await(() -> session().selection().component().equals("/Shown"));
        push(KeyCode.SHORTCUT, KeyCode.OPEN_BRACKET);
        assertThat(pointOf("store").distance(left)).isLessThan(2);
        push(KeyCode.SHORTCUT, KeyCode.CLOSE_BRACKET);
        assertThat(onFx(() -> session().selection().component())).isEqualTo("/Shown");
    }

    @Test
    void theKeyboardAloneSelectsWiresNestsAndReplaces() throws IOException {
        openTheCounter();
        assertThat(onFx(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .map(MenuItem::getAccelerator)
                        .filter(Objects::nonNull)
                        .toList()))
                .doesNotHaveDuplicates();
        select("count");
        push(KeyCode.ALT, KeyCode.RIGHT);
        awaitSelected("store");
        push(KeyCode.TAB);
        push(KeyCode.SHIFT, KeyCode.TAB);
        awaitSelected("store");
        push(KeyCode.DOWN);
        assertThat(card("store").position()).isEqualTo(new Position(480, 70));

        push(KeyCode.SHORTCUT, KeyCode.L);
        pick("number");
        choose(".port-picker > .outputs", "value");
        choose(".port-picker > .inputs", "value");
        await(() -> graph().connections().contains(new Connection("store", "value", "free", "value")));

        select("shown");
        push(KeyCode.SHORTCUT, KeyCode.DOWN);
        push(KeyCode.SHORTCUT, KeyCode.RIGHT);
        await(() -> graph().parentOf("shown").orElseThrow().id().equals("row"));

        push(KeyCode.SHORTCUT, KeyCode.F);
        write("total");
        awaitText(".search-summary", "2 matches in 2 components");
        push(KeyCode.ENTER);
        push(KeyCode.ENTER);
        awaitSelected("read");
        replaceText(".replacement", "sum");
        clickOn(".replace-one");
        awaitText(".search-summary", "1 match in 1 component");
        clickOn(".replace-all");
        awaitText(".empty-state .strong", "Nothing found");

        undoAll(6);
    }

    @Test
    void trailsAndLiveValuesShowWhereAValueGoes() throws IOException {
        openTheCounter();
        clickOn(pointOf("count"), MouseButton.SECONDARY);
        clickOn("What Does This Affect?");
        awaitText(".effects .legend-link", "Shown  2");
        clickOn(badgeOf("store"));
        awaitSelected("read");
        select("text");
        push(KeyCode.SHORTCUT, KeyCode.U);
        awaitText(".sources .legend-link", "App  3");
        runFromPalette("open component used");
        awaitText(".uses .legend-link", "App  1");
        assertThat(onFx(() -> lookup(".legend-entry").queryAll())).hasSize(3);
        clickOn(".uses .legend-link");
        awaitSelected("shown");
        press(".effects .dismiss");
        await(() -> lookup(".legend-entry").queryAll().size() == 2);
        interact(canvas()::focus);
        push(KeyCode.ESCAPE);
        push(KeyCode.ESCAPE);
        await(() -> lookup(".legend-entry").queryAll().isEmpty());

        Connection click = onFx(() -> graph().connections().get(0));
        Connection count = onFx(() -> graph().connections().get(1));
        clickOn(wireFrom("button"));
        awaitTag(click, "Not sent yet");
        push(KeyCode.TAB);
        assertThat(onFx(() -> session().selection().wire())).isEqualTo(count);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        push(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(onFx(() -> session().selection().wire())).isEqualTo(click);
        push(KeyCode.ESCAPE);

        interact(() -> inPreview("document.querySelector('button').click()"));
        awaitTag(count, "1");
        moveTo(wireFrom("button").add(1, 0), Motion.DIRECT);
        awaitTag(click, "Sent once");
        await(() -> {
            inPreview("document.querySelector('button').click()");
            return marksOn(click).stream().anyMatch(WireMark.Spark.class::isInstance);
        });
        await(() -> marksOn(click).stream().noneMatch(WireMark.Spark.class::isInstance));
    }

    @Test
    void anIdleCanvasPaintsNothingAndAClosedOneIsLetGo() throws IOException {
        openTheCounter();
        AtomicInteger paintings = new AtomicInteger();
        interact(() -> canvas().addOverlay(new SimpleObjectProperty<>(new Overlay() {
            @Override
            public List<Mark> marksOn(String nodeId) {
                paintings.incrementAndGet();
                return List.of();
            }
        })));
        interact(() -> Inputs.scroll(Inputs.surfaceOf(canvas()), 5, 5));
        await(() -> paintings.get() > 0);
        // The start of the preview may still be sending on wires.
        await(new Callable<>() {
            private int seen;
            private int quietLooks;

            @Override
            public Boolean call() {
                canvas().requestLayout();
                canvas().layout();
                quietLooks = seen == paintings.get() ? quietLooks + 1 : 0;
                seen = paintings.get();
                return quietLooks == 100;
            }
        });

        WeakReference<EditorSession> closed = new WeakReference<>(onFx(this::session));
        interact(window::closeProject);
        open(projects);
        awaitInPreview("More");
        await(() -> {
            System.gc();
            return closed.refersTo(null);
        });
    }

    private void awaitInTheMiddle(int frame) {
        await(() -> canvas().onScreen(Areas.centre(canvas().graphLayout()
                                .frame(frame)
                                .orElseThrow()
                                .bounds()))
                        .distance(canvas().localToScreen(canvas().getWidth() / 2, canvas().getHeight() / 2))
                < 0.01);
    }

    private void awaitTag(Connection wire, String text) {
        await(() -> marksOn(wire).stream()
                .anyMatch(mark -> mark instanceof WireMark.Tag tag && tag.text().equals(text)));
    }

    private List<WireMark> marksOn(Connection wire) {
        return window.workspace().orElseThrow().liveWires().marksOn(wire);
    }
}

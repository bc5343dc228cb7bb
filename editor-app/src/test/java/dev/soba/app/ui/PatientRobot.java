package dev.soba.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Timeout;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** Input travels through the window system, so each click and key here waits until a window has received it. */
@Timeout(300)
public abstract class PatientRobot extends ApplicationTest {
    private static final int PATIENCE_SECONDS = 60;

    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        await(() -> lookup(query).queryAll().stream().anyMatch(PatientRobot::isShowing));
        // What has just appeared can still move, so the pointer follows it until it is there.
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        do {
            assertThat(System.nanoTime()).as("The pointer reaches " + query).isLessThan(deadline);
            moveTo(query, Motion.DIRECT);
            await(() -> true);
        } while (!onFx(() -> lookup(query).queryAll().stream().anyMatch(PatientRobot::isUnderPointer)));
        return until(1, MouseEvent.MOUSE_RELEASED, () -> clickOn(buttons));
    }

    @Override
    public FxRobot clickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        return until(1, MouseEvent.MOUSE_RELEASED, () -> super.clickOn(point, motion, buttons));
    }

    @Override
    public FxRobot doubleClickOn(PointQuery point, Motion motion, MouseButton... buttons) {
        return until(2, MouseEvent.MOUSE_RELEASED, () -> super.doubleClickOn(point, motion, buttons));
    }

    @Override
    public FxRobot dropBy(double x, double y) {
        return until(1, MouseEvent.MOUSE_RELEASED, () -> super.dropBy(x, y));
    }

    @Override
    public FxRobot dropTo(PointQuery point) {
        return until(1, MouseEvent.MOUSE_RELEASED, () -> super.dropTo(point));
    }

    @Override
    public FxRobot push(KeyCode... keys) {
        return until(keys.length, KeyEvent.KEY_RELEASED, () -> super.push(keys));
    }

    /** Waits for a condition that is asked on the JavaFX thread, and then lays the windows out. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The window did not reach the expected state", never);
        }
        interact(() -> Window.getWindows().forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
    }

    protected <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
    }

    private <T extends Event> FxRobot until(int count, EventType<T> type, Runnable input) {
        AtomicInteger received = new AtomicInteger();
        EventHandler<T> counter = event -> received.incrementAndGet();
        var windows = onFx(() -> listWindows());
        interact(() -> windows.forEach(window -> window.addEventFilter(type, counter)));
        input.run();
        // A menu that closes on the press takes the release with it.
        await(() -> received.get() >= count || windows.stream().anyMatch(window -> !window.isShowing()));
        return interact(() -> windows.forEach(window -> window.removeEventFilter(type, counter)));
    }

    private static boolean isShowing(Node node) {
        return node.isVisible() && (node.getParent() == null || isShowing(node.getParent()));
    }

    /** The label of a menu item lets the pointer through to the item. */
    private static boolean isUnderPointer(Node node) {
        return (node.isMouseTransparent() ? node.getParent() : node).isHover();
    }
}

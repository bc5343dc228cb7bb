package dev.soba.app.canvas;

import dev.soba.app.canvas.gesture.Gesture;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Routes the keys that act only while the canvas has the focus. */
record CanvasKeys(
        KeyboardViewModel keyboard,
        PointerViewModel pointer,
        CanvasCommands commands,
        ViewCommands view,
        CanvasMenu menu) {
    private static final double NUDGE = 10;
    private static final Map<KeyCode, Point2D> DIRECTIONS = Map.of(
            KeyCode.LEFT,
            new Point2D(-1, 0),
            KeyCode.RIGHT,
            new Point2D(1, 0),
            KeyCode.UP,
            new Point2D(0, -1),
            KeyCode.DOWN,
            new Point2D(0, 1));

    /** Says whether the key was one of these. */
    boolean handle(KeyEvent event) {
        Point2D direction = DIRECTIONS.get(event.getCode());
        if (direction != null) {
            move(direction, event);
            return true;
        }
        if (event.isShortcutDown() || event.isControlDown() || event.isAltDown()) {
            return jump(event);
        }
        switch (event.getCode()) {
            case ESCAPE -> escape();
            case DELETE, BACK_SPACE -> commands.delete().run();
            case ENTER -> commands.activate();
            case TAB -> keyboard.selectNext(event.isShiftDown() ? -1 : 1);
            case CONTEXT_MENU, F10 -> menu.showAtSelection();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void move(Point2D direction, KeyEvent event) {
        if (event.isAltDown()) {
            keyboard.selectToward(direction, event.isShiftDown());
        } else if (event.isShortcutDown()) {
            keyboard.moveInTree(direction);
        } else {
            keyboard.nudge(direction.multiply(event.isShiftDown() ? 5 * NUDGE : NUDGE));
        }
    }

    private boolean jump(KeyEvent event) {
        int number = event.getCode().getCode() - KeyCode.DIGIT0.getCode();
        boolean jumps = event.isShortcutDown() && !event.isShiftDown() && number >= 1 && number <= 9;
        if (jumps) {
            view.jumpTo(number);
        }
        return jumps;
    }

    private void escape() {
        if (pointer.gesture() instanceof Gesture.Hover) {
            commands.deselect();
        }
        pointer.cancel();
    }
}

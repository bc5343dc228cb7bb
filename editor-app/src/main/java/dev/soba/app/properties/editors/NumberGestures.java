package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.Gesture;
import dev.soba.app.properties.model.NumberNotation;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Changes a number without typing. Shift makes the steps ten times as large. */
final class NumberGestures {
    private static final int PIXELS_PER_STEP = 2;

    private final NumberNotation number;
    private @Nullable Gesture gesture;
    private double lastX;

    private NumberGestures(NumberNotation number) {
        this.number = number;
    }

    static void stepWithArrows(TextField field, NumberNotation number) {
        NumberGestures arrows = new NumberGestures(number);
        field.addEventFilter(KeyEvent.KEY_RELEASED, key -> arrows.gesture = null);
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
                arrows.step(key.getCode() == KeyCode.UP ? 1 : -1, key.isShiftDown());
                field.selectAll();
                key.consume();
            }
        });
    }

    static void scrubOn(Node handle, NumberNotation number) {
        if (number.target().isReadOnly()) {
            return;
        }
        NumberGestures drag = new NumberGestures(number);
        handle.setCursor(Cursor.H_RESIZE);
        handle.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            drag.gesture = null;
            drag.lastX = press.getScreenX();
        });
        handle.addEventFilter(MouseEvent.MOUSE_DRAGGED, drag::scrub);
    }

    private void scrub(MouseEvent drag) {
        int steps = (int) ((drag.getScreenX() - lastX) / PIXELS_PER_STEP);
        if (steps != 0 && !drag.isStillSincePress()) {
            lastX += steps * PIXELS_PER_STEP;
            step(steps, drag.isShiftDown());
        }
        drag.consume();
    }

    private void step(int steps, boolean large) {
        if (gesture == null) {
            gesture = number.target().startGesture();
        }
        gesture.set(number.stepped(large ? 10 * steps : steps));
    }
}

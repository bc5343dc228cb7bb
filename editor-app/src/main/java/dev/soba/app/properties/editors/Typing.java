package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.Notation;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.TypingViewModel;
import dev.soba.app.ui.Widgets;
import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Gives the panel's text fields one behaviour. */
public final class Typing {
    private Typing() {}

    /** Makes a field edit a port. Enter or leaving ends the typing, and Escape takes it back. */
    static <T extends TextInputControl> T bind(T field, PortViewModel target, Notation notation) {
        TypingViewModel typing = new TypingViewModel(target, notation);
        field.textProperty().bindBidirectional(typing.textProperty());
        field.setAccessibleText(target.port().displayName());
        target.follow(() -> field.setPromptText(notation.placeholder()));
        target.objectionProperty()
                .subscribe(reason -> field.pseudoClassStateChanged(Widgets.INVALID, !reason.isEmpty()));
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                typing.finish();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            // With nothing to take back, Escape is for the dialog around the field.
            if (key.getCode() == KeyCode.ESCAPE && typing.cancel()) {
                key.consume();
            } else if (key.getCode() == KeyCode.ENTER && field instanceof TextField) {
                typing.finish();
                field.selectAll();
                key.consume();
            }
        });
        leaveUndoToWindow(field);
        return field;
    }

    /** What is typed is in the project already, so the project's history undoes it, not the field's own. */
    public static void leaveUndoToWindow(TextInputControl field) {
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown()
                    && !key.isAltDown()
                    && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
                Parent parent = field.getParent();
                key.consume();
                parent.fireEvent(key.copyFor(parent, parent));
            }
        });
    }
}

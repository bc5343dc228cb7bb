package dev.soba.app.properties.code;

import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.TextNotation;
import dev.soba.core.catalogue.PortType.Syntax;
import javafx.animation.PauseTransition;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;

/**
 * Edits the source text of a port. The text goes into the project when the typing pauses or the focus leaves, and not on
 * each keystroke, because the preview runs it.
 */
final class CodeEditor extends SourceArea {
    private final PauseTransition pause = new PauseTransition(Duration.seconds(1));
    private final TextNotation notation;
    private String stored = "";
    private boolean hasTyping;

    CodeEditor(PortViewModel target, Syntax syntax) {
        super(target.port().displayName(), syntax);
        notation = new TextNotation(target);
        area.setEditable(!target.isReadOnly());
        onTextChange(() -> {
            hasTyping = true;
            pause.playFromStart();
        });
        pause.setOnFinished(event -> store());
        area.focusedProperty().subscribe((was, focused) -> store());
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            // The shortcut may save, export or quit.
            if (key.isShortcutDown() && !key.getCode().isModifierKey()) {
                store();
            }
        });
        target.follow(this::showValue);
    }

    void store() {
        pause.stop();
        if (hasTyping) {
            hasTyping = false;
            stored = text();
            notation.target().set(notation.parse(stored));
        }
    }

    private void showValue() {
        if (!notation.text().equals(stored)) {
            stored = notation.text();
            setText(stored);
            pause.stop();
            hasTyping = false;
        }
    }
}

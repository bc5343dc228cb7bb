package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * The text in a field. Whatever is valid goes into the project as it is typed, so nothing waits in a control to be lost.
 * While the text is invalid, the port keeps the value that it had before the typing.
 */
public final class TypingViewModel {
    private final PortViewModel target;
    private final Notation notation;
    private final StringProperty text = new SimpleStringProperty("");
    private @Nullable Gesture typing;
    private List<JsonNode> shown;
    private String refusal = "";
    private boolean isUpdating;

    public TypingViewModel(PortViewModel target, Notation notation) {
        this.target = target;
        this.notation = notation;
        shown = values();
        showValue();
        text.subscribe((before, typed) -> take(typed));
        target.follow(() -> {
            if (!isUpdating && !values().equals(shown)) {
                showValue();
            }
        });
    }

    public StringProperty textProperty() {
        return text;
    }

    /** Ends the typing: tidies valid text, and says what is wrong with any other. */
    public void finish() {
        if (refusal.isEmpty()) {
            showValue();
        } else {
            target.objectionProperty().set(refusal);
        }
    }

    /** Takes back what was typed, and tells whether there was anything. */
    public boolean cancel() {
        Gesture cancelled = typing;
        if (cancelled != null) {
            cancelled.revert();
        }
        showValue();
        return cancelled != null;
    }

    private void take(String typed) {
        if (isUpdating) {
            return;
        }
        Gesture gesture = typing == null ? target.startGesture() : typing;
        typing = gesture;
        isUpdating = true;
        try {
            gesture.set(notation.parse(typed));
            accept();
        } catch (InvalidValueException invalid) {
            refusal = String.valueOf(invalid.getMessage());
            gesture.revert();
        } finally {
            isUpdating = false;
        }
        shown = values();
    }

    private void showValue() {
        typing = null;
        shown = values();
        accept();
        isUpdating = true;
        if (!text.get().equals(notation.text())) {
            text.set(notation.text());
        }
        isUpdating = false;
    }

    private List<JsonNode> values() {
        return List.of(target.own(), target.inherited());
    }

    private void accept() {
        refusal = "";
        target.objectionProperty().set("");
    }
}

package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.edit.Edit;

/** Changes to one value that show at once and make a single step of the history. */
public final class Gesture {
    private final PortViewModel target;
    private final JsonNode original;
    private boolean hasStep;

    Gesture(PortViewModel target) {
        this.target = target;
        original = target.own();
    }

    public void set(JsonNode value) {
        if (value.equals(target.own())) {
            return;
        }
        Edit edit = target.values().write(target.port(), value);
        if (hasStep) {
            target.values().session().refine(edit);
        } else {
            hasStep = true;
            target.values().session().apply(edit);
        }
    }

    void revert() {
        set(original);
    }
}

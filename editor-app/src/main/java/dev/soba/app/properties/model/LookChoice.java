package dev.soba.app.properties.model;

import dev.soba.core.project.Situation;

/** Which of a node's sets of values the panel edits: the node's or its variant's, and for which situation. */
public record LookChoice(boolean editsVariant, Situation situation) {
    static final LookChoice PLAIN = new LookChoice(false, Situation.ALWAYS);

    public LookChoice withVariant(boolean edited) {
        return new LookChoice(edited, situation);
    }

    public LookChoice withState(String state) {
        return new LookChoice(editsVariant, new Situation(state, situation.breakpoint()));
    }

    public LookChoice withBreakpoint(String id) {
        return new LookChoice(editsVariant, new Situation(situation.state(), id));
    }
}

package dev.soba.core.project;

import java.util.ArrayList;
import java.util.List;

/**
 * When a set of parameters applies.
 *
 * @param state a visual state such as hover, or empty for the neutral one
 * @param breakpoint the id of a breakpoint, or empty for the base
 */
public record Situation(String state, String breakpoint) {
    public static final Situation ALWAYS = new Situation("", "");

    /** Where a {@link Styled#look()} keeps a port's value for this situation. */
    public List<String> pathOf(String port) {
        if (state.isEmpty()) {
            return breakpoint.isEmpty()
                    ? List.of("parameters", port)
                    : List.of("breakpointParameters", breakpoint, port);
        }
        return breakpoint.isEmpty()
                ? List.of("stateParameters", state, port)
                : List.of("stateBreakpointParameters", state + ":" + breakpoint, port);
    }

    /** The situations whose values apply in this one, from the weakest to this one itself. */
    public List<Situation> layers(Breakpoints breakpoints) {
        List<Situation> layers = new ArrayList<>(List.of(ALWAYS));
        breakpoints.inheritedAt(breakpoint).forEach(id -> layers.add(new Situation("", id)));
        if (!state.isEmpty()) {
            layers.add(new Situation(state, ""));
            if (!breakpoint.isEmpty()) {
                layers.add(this);
            }
        }
        return layers;
    }
}

package dev.soba.core.project;

import dev.soba.core.json.Fields;
import java.util.List;

/** What a node and a variant have in common: parameters, and other values for them in some situations. */
public sealed interface Styled permits Node, Variant {
    /** The keys under which a node stores its look: values by situation, and the transitions between states. */
    List<String> LOOK_KEYS = List.of(
            "parameters",
            "stateParameters",
            "breakpointParameters",
            "stateBreakpointParameters",
            "stateTransitions",
            "defaultStateTransitions");

    /** Everything that has one of the {@link #LOOK_KEYS}, spelt as on a node. */
    Fields look();

    Fields parameters();

    /** Parameters by the name of a visual state. */
    Fields stateParameters();

    /** Parameters by the id of a breakpoint. */
    Fields breakpointParameters();

    /** Parameters by {@code state:breakpoint}. They apply at that very breakpoint and are not handed on. */
    Fields stateBreakpointParameters();
}

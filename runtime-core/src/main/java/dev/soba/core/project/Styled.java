package dev.soba.core.project;

import dev.soba.core.json.Fields;

/** What a node and a variant have in common: parameters, and other values for them in some situations. */
public sealed interface Styled permits Node, Variant {
    Fields parameters();

    /** Parameters by the name of a visual state. */
    Fields stateParameters();

    /** Parameters by the id of a breakpoint. */
    Fields breakpointParameters();

    /** Parameters by {@code state:breakpoint}. They apply at that very breakpoint and are not handed on. */
    Fields stateBreakpointParameters();
}

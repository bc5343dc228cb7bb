/** Conditions, values, timing and states. */
@NullMarked
package dev.soba.core.nodes.logic;

import org.jspecify.annotations.NullMarked;

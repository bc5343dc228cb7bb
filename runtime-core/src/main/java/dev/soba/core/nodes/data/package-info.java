/** Objects, arrays, variables and the Repeater. */
@NullMarked
package dev.soba.core.nodes.data;

import org.jspecify.annotations.NullMarked;

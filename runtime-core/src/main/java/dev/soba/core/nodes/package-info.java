/** The declarations of the built-in node types. */
@NullMarked
package dev.soba.core.nodes;

import org.jspecify.annotations.NullMarked;

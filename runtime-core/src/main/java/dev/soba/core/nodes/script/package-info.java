/** Nodes that run the user's JavaScript. */
@NullMarked
package dev.soba.core.nodes.script;

import org.jspecify.annotations.NullMarked;

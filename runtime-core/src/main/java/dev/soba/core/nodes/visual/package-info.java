/** Nodes that have a box on the page: layout, content and controls. */
@NullMarked
package dev.soba.core.nodes.visual;

import org.jspecify.annotations.NullMarked;

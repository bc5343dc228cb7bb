/** What features lay over the graph. They say what to show on a node or wire, and the canvas places and paints it. */
@NullMarked
package dev.soba.app.canvas.overlay;

import org.jspecify.annotations.NullMarked;

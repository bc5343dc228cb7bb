/** Paints the canvas: in full from near, and as a sketch from afar. */
@NullMarked
package dev.soba.app.canvas.paint;

import org.jspecify.annotations.NullMarked;

/** What the pointer is over, and what it is doing there. */
@NullMarked
package dev.soba.app.canvas.gesture;

import org.jspecify.annotations.NullMarked;

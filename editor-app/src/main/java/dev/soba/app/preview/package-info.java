/** The running app beside the canvas. */
@NullMarked
package dev.soba.app.preview;

import org.jspecify.annotations.NullMarked;

/** The properties of a frame. */
@NullMarked
package dev.soba.app.frames;

import org.jspecify.annotations.NullMarked;

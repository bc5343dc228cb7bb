/** The painted node graph and what the pointer and keyboard do on it. */
@NullMarked
package dev.soba.app.canvas;

import org.jspecify.annotations.NullMarked;

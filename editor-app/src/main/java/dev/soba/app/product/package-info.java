/** Wires the modules together, for the window and the command line alike. */
@NullMarked
package dev.soba.app.product;

import org.jspecify.annotations.NullMarked;

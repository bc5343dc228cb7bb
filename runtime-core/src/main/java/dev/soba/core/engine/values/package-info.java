/** The values on a server's wires: those of JavaScript, held as Java objects. */
@NullMarked
package dev.soba.core.engine.values;

import org.jspecify.annotations.NullMarked;

/** Where the nodes and wires of a graph are, in canvas units. */
@NullMarked
package dev.soba.app.canvas.layout;

import org.jspecify.annotations.NullMarked;

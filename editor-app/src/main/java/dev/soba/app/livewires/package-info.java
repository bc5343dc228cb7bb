/** Shows on the canvas what the preview sends along the wires. */
@NullMarked
package dev.soba.app.livewires;

import org.jspecify.annotations.NullMarked;

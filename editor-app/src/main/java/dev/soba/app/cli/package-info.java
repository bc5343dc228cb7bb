/** The soba command. Only opening the editor loads JavaFX. */
@NullMarked
package dev.soba.app.cli;

import org.jspecify.annotations.NullMarked;

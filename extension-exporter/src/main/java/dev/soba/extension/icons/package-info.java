/** Draws the extension's icon without a display or fonts. */
@NullMarked
package dev.soba.extension.icons;

import org.jspecify.annotations.NullMarked;

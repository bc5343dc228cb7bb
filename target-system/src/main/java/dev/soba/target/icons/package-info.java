/** The icon of an exported app, in the sizes and shapes that its platform wants. */
@NullMarked
package dev.soba.target.icons;

import org.jspecify.annotations.NullMarked;

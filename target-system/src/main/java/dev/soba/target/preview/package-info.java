/** Shows a project in browsers while it is being edited. */
@NullMarked
package dev.soba.target.preview;

import org.jspecify.annotations.NullMarked;

/** The panel of a project's colour styles and text styles. */
@NullMarked
package dev.soba.app.styles;

import org.jspecify.annotations.NullMarked;

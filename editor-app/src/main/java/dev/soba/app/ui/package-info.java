/** The theme and the widgets that several features use. */
@NullMarked
package dev.soba.app.ui;

import org.jspecify.annotations.NullMarked;

/** The window, which puts the editor's features together. */
@NullMarked
package dev.soba.app.window;

import org.jspecify.annotations.NullMarked;

/** An open project as the editor's features share it: its history, the selection, and saving. */
@NullMarked
package dev.soba.app.session;

import org.jspecify.annotations.NullMarked;

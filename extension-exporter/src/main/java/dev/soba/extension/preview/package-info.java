/** Tries all parts of an extension at once, on a stand-in for the browser. */
@NullMarked
package dev.soba.extension.preview;

import org.jspecify.annotations.NullMarked;

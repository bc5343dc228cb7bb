/** Keeps an unpacked extension in step with the editor. None of this is in an export. */
@NullMarked
package dev.soba.extension.live;

import org.jspecify.annotations.NullMarked;

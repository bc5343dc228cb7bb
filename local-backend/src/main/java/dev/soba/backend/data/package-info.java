/** A data folder with all that works on it, without HTTP. */
@NullMarked
package dev.soba.backend.data;

import org.jspecify.annotations.NullMarked;

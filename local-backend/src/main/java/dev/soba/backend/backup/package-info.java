/** Archives of a backend's data. */
@NullMarked
package dev.soba.backend.backup;

import org.jspecify.annotations.NullMarked;

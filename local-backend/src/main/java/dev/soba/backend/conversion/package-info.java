/** Changes the type of a field, and tells beforehand which values that would cost. */
@NullMarked
package dev.soba.backend.conversion;

import org.jspecify.annotations.NullMarked;

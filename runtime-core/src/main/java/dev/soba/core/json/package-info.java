/** Immutable JSON values, on which the project model is built. */
@NullMarked
package dev.soba.core.json;

import org.jspecify.annotations.NullMarked;

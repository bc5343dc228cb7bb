/** The immutable project model. Each part keeps the keys it does not know in its {@code extras}. */
@NullMarked
package dev.soba.core.project;

import org.jspecify.annotations.NullMarked;

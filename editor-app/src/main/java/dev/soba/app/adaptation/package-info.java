/** Duplicate as Target, and Use Alternative for a single node. */
@NullMarked
package dev.soba.app.adaptation;

import org.jspecify.annotations.NullMarked;

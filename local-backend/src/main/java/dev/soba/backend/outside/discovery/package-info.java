/** Asks an outside backend for its tables, and finds out why it cannot be reached. */
@NullMarked
package dev.soba.backend.outside.discovery;

import org.jspecify.annotations.NullMarked;

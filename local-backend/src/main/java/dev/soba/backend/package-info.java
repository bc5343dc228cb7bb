/** Starts and stops a backend. */
@NullMarked
package dev.soba.backend;

import org.jspecify.annotations.NullMarked;

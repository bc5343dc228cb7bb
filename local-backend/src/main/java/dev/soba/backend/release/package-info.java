/** An exported server: what it is made of, and how it starts. */
@NullMarked
package dev.soba.backend.release;

import org.jspecify.annotations.NullMarked;

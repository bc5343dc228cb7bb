/** Turns a project into one script. */
@NullMarked
package dev.soba.target.compile;

import org.jspecify.annotations.NullMarked;

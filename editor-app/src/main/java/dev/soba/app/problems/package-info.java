/** Checks the project as it changes, and lists what is wrong. */
@NullMarked
package dev.soba.app.problems;

import org.jspecify.annotations.NullMarked;

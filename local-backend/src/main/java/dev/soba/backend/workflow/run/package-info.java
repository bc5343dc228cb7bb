/** Starts runs, lends them threads, and holds them to their limits. */
@NullMarked
package dev.soba.backend.workflow.run;

import org.jspecify.annotations.NullMarked;

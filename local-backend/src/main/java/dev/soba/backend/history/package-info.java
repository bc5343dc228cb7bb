/** What each run of a workflow did, and the figures over many. */
@NullMarked
package dev.soba.backend.history;

import org.jspecify.annotations.NullMarked;

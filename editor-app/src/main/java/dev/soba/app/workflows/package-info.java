/** Keeps the open project's server components running in its backend, and lets the user start and set them up. */
@NullMarked
package dev.soba.app.workflows;

import org.jspecify.annotations.NullMarked;

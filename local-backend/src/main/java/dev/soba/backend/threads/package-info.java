/** The backend's own threads. */
@NullMarked
package dev.soba.backend.threads;

import org.jspecify.annotations.NullMarked;

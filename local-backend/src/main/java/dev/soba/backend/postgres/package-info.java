/** A backend on PostgreSQL, which several servers may share. */
@NullMarked
package dev.soba.backend.postgres;

import org.jspecify.annotations.NullMarked;

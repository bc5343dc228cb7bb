/** The store on SQLite. */
@NullMarked
package dev.soba.backend.sqlite;

import org.jspecify.annotations.NullMarked;

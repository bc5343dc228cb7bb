/** The store in one SQLite file. */
@NullMarked
package dev.soba.backend.sqlite;

import org.jspecify.annotations.NullMarked;

/** What the stores on SQLite and on PostgreSQL have in common. */
@NullMarked
package dev.soba.backend.sql;

import org.jspecify.annotations.NullMarked;

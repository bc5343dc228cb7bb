/** The project's local backend, as the editor runs and shows it. */
@NullMarked
package dev.soba.app.database;

import org.jspecify.annotations.NullMarked;

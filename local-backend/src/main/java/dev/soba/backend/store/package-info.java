/** What the backend needs from a database. */
@NullMarked
package dev.soba.backend.store;

import org.jspecify.annotations.NullMarked;

/** Reads and saves {@code project.json} without losing anything. */
@NullMarked
package dev.soba.core.storage;

import org.jspecify.annotations.NullMarked;

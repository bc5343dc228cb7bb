/** The backends that a user keeps in Soba's home, and those of them that run. */
@NullMarked
package dev.soba.backend.registry;

import org.jspecify.annotations.NullMarked;

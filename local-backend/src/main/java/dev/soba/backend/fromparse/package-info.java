/** Copies the data of a Parse Server into a backend. */
@NullMarked
package dev.soba.backend.fromparse;

import org.jspecify.annotations.NullMarked;

/** The whole schema, with or without its records, in the forms that other databases load. */
@NullMarked
package dev.soba.backend.dump;

import org.jspecify.annotations.NullMarked;
